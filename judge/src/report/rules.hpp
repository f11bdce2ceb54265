// What a verdict rests on: the limits with their origins, how the solution is run, and the
// comparison.
#pragma once
#include "adapter/built.hpp"

namespace judge {

// Each different one that the solution's cases have, lowest first.
std::vector<Limit> limits_in(const BuiltSolution& solution,
                             std::optional<Limit> SomeLimits::*which);
// As the JSON has it.
const char* comparison_name(const BuiltSolution& solution);
// The interactor, if there is one, and then the checkers.
Strings checker_names(const Plan& plan);
// All of it, on one line.
std::string rules_text(const BuiltSolution& solution);
// Only what a user might not expect, and the limits if the failure is about one. It may be empty.
std::string unusual_rules_text(const BuiltSolution& solution, const Outcome* failure);

}  // namespace judge
