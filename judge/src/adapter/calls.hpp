// What the judge and a driver say to each other. For each case the driver reads one line of JSON,
// and writes one. The line that it reads is a list of calls, the first of which makes the object:
//
//   [["Solution",""],["drop","+-",[3,1,2],3]]
//   {"calls":[[null],[2,[1,2,2]]],"seconds":0.000012}
//
// After a call's name comes one sign for each argument, and then the arguments. For each call the
// driver writes its result, and then the arguments that have a plus, as they are after the call.
// `seconds` is the processor time that the solution itself took. If a function needs no object, the
// first name is empty.
//
// A fraction is written with a point or an exponent. Nodes are written as {"@TreeNode":[7,2,0,
// 8,0,0]}: each has its value and the numbers of the nodes that it links to, from 1, with 0 for
// null. Another object is written as {"@deque":[1]}, or as {"@Fraction":null} if it has no items.
// Python and JavaScript cannot tell a list from nodes, so they read {"@TreeNode":[7,8]}.
//
// A driver that cannot make a call prints "leetcode driver: " and the cause, and exits with 97.
#pragma once
#include "adapter/entry.hpp"

namespace judge::adapter {

struct Call {
  std::string name;
  const Function* function;  // if its declaration is known
  Strings arguments{};       // as JSON
  std::string signs{};

  const Type& type_of(size_t argument) const;
};
using Calls = std::vector<Call>;

// Throws if the input is not a row of LeetCode's values.
leetcode::Literals values_in(std::string_view input);
// Throws if the values do not fit the entry point.
Calls calls_with(leetcode::Literals values, const EntryPoint& entry, Syntax syntax);

// The line for the driver. Throws if an argument is something that no driver can build.
std::string line_of(const Calls& calls, const Declarations& declared);

}  // namespace judge::adapter
