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
bool is_utf8(std::string_view text);
std::string lower_case(std::string text);
// Runs of digits compare as numbers: 2 before 10.
bool natural_less(std::string_view one, std::string_view other);
// The choice that `name` is most likely a typo of, or nothing.
std::string closest(const std::string& name, const Strings& choices);
// A finite decimal number that is all of `token`.
std::optional<double> parse_number(const std::string& token);
// A 128-bit hash in hexadecimal.
std::string digest(const Strings& parts);
std::string environment(const char* name);

}  // namespace judge
