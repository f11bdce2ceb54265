// What the adapter gives: a program, and the way to run it on a case.
#pragma once
#include "check/harness.hpp"

namespace judge {

// What building found out about how a solution is run.
struct RunMode {
  std::string called{};  // the method, class or function that a driver calls; empty for a program
  bool compares_values = false;
  bool in_place = false;         // its answer is what it leaves in its first argument
  bool gives_fractions = false;  // or may give them, for all that its types say
  bool may_sanitize = false;     // it is a solution that is called, in C or C++
  bool shares_process = false;   // the cases that pass alone are then run together
  bool prints_result = false;    // among other words, so it may print far more than the answer
  size_t longest_string = 0;     // that it can be given; 0 if there is no such limit
  Strings checker_arguments{};   // after the problem's own
};

// A solution or a reference, ready to be run.
struct BuiltSolution {
  std::shared_ptr<const Plan> plan;
  std::vector<Case> cases{};  // with each pasted example as a case of its own
  Program program{};
  RunMode mode{};
  std::shared_ptr<const Harness> harness = std::make_shared<Harness>();
  Strings examples_read{};             // such as "3 examples from testcases.txt"
  std::optional<Doubt> if_it_fails{};  // about the way in which it is called
  // If the program has the sanitizers: the same without them, which is built when it is first
  // needed.
  std::function<const Program&()> plain{};
};

// Whether no string of the input, each of which has a line, has more than `most` letters. Any input
// is within 0.
bool is_within(const std::string& input, size_t most);
// Leaves out the cases that have a string which is too long for it. One that holds several inputs
// stays.
void keep_what_it_takes(const BuiltSolution& solution, std::vector<Case>& cases);

}  // namespace judge
