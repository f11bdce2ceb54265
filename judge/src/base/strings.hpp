#pragma once
#include <optional>
#include <string_view>

#include "base/error.hpp"

namespace judge {

constexpr std::string_view kSpaces = " \t\n\r\v\f";

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
// The non-empty pieces between any of `separators`.
Strings split(std::string_view text, std::string_view separators = kSpaces);
std::string join(const Strings& pieces, std::string_view separator);
// Split as a shell would: quotes and backslashes keep a word together, and nothing is expanded.
Strings shell_words(std::string_view text);
// Whether `word` is one of the words of `list`.
bool is_among(std::string_view word, std::string_view list);
bool has(const Strings& list, std::string_view item);
void append(Strings& list, const Strings& more);
void add_once(Strings& list, const std::string& item);
// The first few, and how many more there are.
std::string some_of(const Strings& items);
std::string replaced(std::string text, std::string_view from, std::string_view to);
// A text for students may have its Chinese version after it, as in "right | 正确".
std::string in_language(const std::string& text, bool chinese = false);
bool is_utf8(std::string_view text);
std::string lower_case(std::string text);
// Runs of digits compare as numbers: 2 before 10.
bool natural_less(std::string_view one, std::string_view other);
// The choice that `name` is most likely a typo of, or nothing.
std::string closest(const std::string& name, const Strings& choices);
// Whether `typed` is `meant` but for letter case, punctuation, or a wrong letter or two.
bool is_typo(const std::string& typed, const std::string& meant);
// A finite decimal number that is all of `token`.
std::optional<double> parse_number(const std::string& token);
// A 128-bit hash in hexadecimal.
std::string digest(const Strings& parts);
std::string environment(const char* name);

}  // namespace judge
