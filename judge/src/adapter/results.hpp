// A driver's line -> values, held to their declared types.
#pragma once
#include "adapter/calls.hpp"
#include "adapter/types.hpp"
#include "leetcode/value.hpp"

namespace judge::leetcode {

struct Returned {
  Value value;
  bool of_design = false;  // the value is the list of its calls' results
  bool in_place = false;   // the method returns nothing, and the value is its first argument
  Strings arguments{};     // after the last call, as the driver wrote them; empty if it did not
  Strings sequences{};     // types in the value, such as deque, that were taken as lists
  double seconds = 0;
};

// Nothing if the line is not whole. Throws BadValue.
std::optional<Returned> read_returned(const std::string& line, const std::vector<Call>& calls,
                                      const EntryPoint& entry, Syntax syntax);

// Nodes become lists, and so do other sequences, which are added to `sequences`. Throws BadValue if
// LeetCode would refuse the value for its type.
void hold_to(const Type& type, Syntax syntax, Value& value, Strings& sequences);

}  // namespace judge::leetcode
