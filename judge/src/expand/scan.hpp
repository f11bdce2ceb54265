// Just enough C++ lexing to tell code from comments and literals.
#pragma once
#include <string_view>

#include "base/error.hpp"

namespace judge {

// The same length and lines, with comments and the insides of literals turned to spaces.
std::string code_only(std::string_view source);

// Identifiers and numbers whole, and every other visible character alone.
Strings tokens_of(std::string_view code);

}  // namespace judge
