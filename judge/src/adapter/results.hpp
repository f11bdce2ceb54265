// A driver's line -> values as LeetCode shows them.
#pragma once
#include "adapter/calls.hpp"

namespace judge::leetcode {

// A result that LeetCode could not show, which is the solution's fault.
class BadResult : public Error {
 public:
  using Error::Error;
};

struct Result {
  std::string value;  // for a design problem, the list of its calls' results
  bool design = false;
  bool in_place = false;  // the method returns nothing, and the value is its first argument
  bool floats = false;    // its fractions are declared as floating-point numbers
  Strings arguments{};    // after the call; empty for any but lists and strings
  Strings sequences{};    // types in the value, such as deque, that are shown as lists
  double seconds = 0;
};

// Nothing if the line is not whole. Throws BadResult.
std::optional<Result> read_result(const std::string& line, const std::vector<Call>& calls,
                                  const EntryPoint& entry, Syntax syntax);

}  // namespace judge::leetcode
