// Just enough lexing to tell code from comments and literals.
#pragma once
#include <optional>
#include <string_view>

#include "base/error.hpp"

namespace judge {

enum class Syntax { cpp, java, python, javascript, go };
// By a source's extension. C reads as C++ does, and Rust nearly enough as Java.
std::optional<Syntax> syntax_of(const fs::path& source);

// The same length and lines, with comments and the insides of literals turned to spaces.
// Python's docstrings count as comments.
std::string code_only(std::string_view source, Syntax syntax = Syntax::cpp,
                      bool keeps_literals = false);

// Identifiers and numbers whole, and every other visible character alone.
Strings tokens_of(std::string_view code);
// Where `word` next stands whole, or npos.
size_t find_word(std::string_view code, std::string_view word, size_t from = 0);
bool is_word(const std::string& token);

}  // namespace judge
