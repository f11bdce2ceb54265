// Problem -> Plan: the rules by which a solution is judged, fixed before anything runs.
// It is shared as a constant. What building finds out is in a RunMode.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Plan {
  std::string name;
  Comparison comparison;
  std::vector<CheckerSpec> checkers;  // all must accept; after an interactor, they read its result
  std::optional<CheckerSpec> interactor;
  Limits checker_limits;
  FileIo files;
  std::string function;  // the name or the declaration of a method to call
  Order order;
  std::string problems_function{};  // the same, whatever --function says
  bool takes_functions = false, counts_inputs = false;
  Strings next_step{};
  std::string if_slow{};
  bool ignores_case = false;  // at the user's wish, and so also in LeetCode's strings
  Case model{};               // has the rules and the limits of a case that is made later
  std::vector<Case> cases{};  // each has a time and a memory limit
  Remarks remarks{};

  bool has_checker() const { return interactor || !checkers.empty(); }
  Case make_case(const std::string& called, const fs::path& input, const fs::path& answer) const;
};

// What the user asked for wins over what the problem says, and that over our defaults.
Plan make_plan(const Problem& problem, const Overrides& overrides);

}  // namespace judge
