// Just enough lexing to tell code from comments and literals.
#pragma once
#include <string_view>

#include "base/error.hpp"

namespace judge {

enum class Syntax { cpp, java, python };

// The same length and lines, with comments and the insides of literals turned to spaces.
std::string code_only(std::string_view source, Syntax syntax = Syntax::cpp);

// Identifiers and numbers whole, and every other visible character alone.
Strings tokens_of(std::string_view code);
bool is_word(const std::string& token);

}  // namespace judge
