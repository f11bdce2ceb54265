// Makes users' text safe to show, and writes to the terminal.
#pragma once
#include <string_view>

#include "base/error.hpp"

namespace judge {

// Control characters, invisible ones and invalid UTF-8 become \xNN or \u{NNNN}.
std::string escaped(std::string_view text);
// The same, but lines stay lines, each with `indent` before it and a newline after.
std::string indented(std::string_view text, std::string_view indent);
// Escaped, and filled with spaces to `width` terminal columns.
std::string padded(std::string_view text, size_t width);
size_t columns(std::string_view text);
// One word of a shell command.
std::string shell_word(std::string_view word);
// A path that no program takes for an option.
std::string operand(const fs::path& path);
// Cut to a length that can be read.
Strings first_lines(const std::string& text, size_t most);
std::string counted(size_t count, std::string_view noun);

enum class Tone { good, bad, warning, faint };
// In colour if standard output is a terminal and NO_COLOR is not set.
std::string painted(Tone tone, const std::string& text);

void print(const std::string& text);
void print_error(const std::string& message);
// One line that rewrites itself on a terminal, and nothing elsewhere. A total of 0 is unknown.
void show_progress(const std::string& stage, size_t done, size_t total);

}  // namespace judge
