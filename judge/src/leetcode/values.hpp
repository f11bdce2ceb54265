// LeetCode's values as text: read as people paste them, and kept as the driver prints them.
#pragma once
#include <optional>

#include "base/error.hpp"

namespace judge::leetcode {

struct Value {
  std::string name;  // if it was written as `name = value`
  std::string text;  // one line of JSON with no spacing
};
using Values = std::vector<Value>;

// Removes the spacing, commas, and Markdown or comment marks that `text` starts with.
void skip_filler(std::string_view& text);
// Removes and returns the value that `text` starts with, if it starts with one.
std::optional<Value> take_value(std::string_view& text);
// For a `text` that starts with no value: the rest of it, from the character that is at fault.
std::string_view fault_in_value(std::string_view text);

// Of a list. Nothing if `value` is no list.
Strings items_of(const std::string& value);
std::string list_of(const Strings& items);

// With the lists sorted that are nested from `first` to `last` deep; the outermost is 0.
std::string sorted(const std::string& value, int first, int last);

}  // namespace judge::leetcode
