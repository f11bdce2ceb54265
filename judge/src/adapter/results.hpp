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
  std::string other_kind{};  // such as "a string", if a tutorial's function must give another
  double seconds = 0;
  bool printed_several = false;  // numbers, as its result
};

// Nothing if the line is not whole. Throws BadValue.
std::optional<Returned> read_returned(const std::string& line, const Calls& calls,
                                      const Target& target, Syntax syntax);

// For a tutorial's function that got a first string of that many letters. The value becomes its
// table, if it has one, and npos becomes -1.
void take_function_result(const Target& target, size_t letters, Returned& returned);

// Nodes become lists, and so do other sequences, which are added to `sequences`. Throws BadValue if
// LeetCode would refuse the value for its type.
void hold_to(const Type& type, Syntax syntax, leetcode::Value& value, Strings& sequences);

}  // namespace judge::adapter
