// A driver's line -> values, held to their declared types.
#pragma once
#include "adapter/calls.hpp"
#include "leetcode/value.hpp"

namespace judge::adapter {

struct Returned {
  leetcode::Value value;
  bool of_design = false;    // the value is the list of its calls' results
  bool in_place = false;     // the method returns nothing, and the value is its first argument
  Strings arguments{};       // after the last call, as the driver wrote them; empty if it did not
  Strings sequences{};       // types in the value, such as deque, that were taken as lists
  std::string other_kind{};  // such as "a string", if the problem wants another
  double seconds = 0;
};

// Nothing if the line is not whole. Throws BadValue.
std::optional<Returned> read_returned(const std::string& line, const Calls& calls, bool of_design,
                                      Syntax syntax);

// Nodes become lists, and so do other sequences, which are added to `sequences`. Throws BadValue if
// LeetCode would refuse the value for its type.
void hold_to(const Type& type, Syntax syntax, leetcode::Value& value, Strings& sequences);

}  // namespace judge::adapter
