// LeetCode's values as text: read as people paste them, and kept as one line of JSON.
#pragma once
#include <optional>

#include "base/error.hpp"

namespace judge::leetcode {

struct Literal {
  std::string name;  // if it was written as `name = value`
  std::string text;  // one line of JSON with no spacing
};
using Literals = std::vector<Literal>;

// Removes the spacing, commas, and Markdown or comment marks that `text` starts with.
void skip_filler(std::string_view& text);
// Removes and returns the value that `text` starts with, if it starts with one.
std::optional<Literal> take_value(std::string_view& text);
// As many as there are, with the filler around them.
Literals take_values(std::string_view& text);
// For a `text` that starts with no value: the rest of it, from the character that is at fault.
std::string_view fault_in_value(std::string_view text);
// For a message.
std::string first_character(std::string_view text);

// The rest works on JSON with no spacing. A token is a bracket, a comma, a string or a word.
std::string_view take_token(std::string_view& json);
// Throws at a number such as 0011, which some statements mean as binary.
void refuse_leading_zeros(std::string_view json);
// Nothing if `list` is no list.
Strings items_of(std::string_view list);
std::string list_of(const Strings& items);

// As a statement writes an answer.
std::string line_of(const Literals& values);

}  // namespace judge::leetcode
