// What a verdict rests on: the limits with their origins, and the comparison.
#pragma once
#include "load/plan.hpp"

namespace judge {

// Each different one that the plan's cases have, lowest first.
std::vector<Limit> limits_in(const Plan& plan, std::optional<Limit> SomeLimits::*which);
const char* name_of(Comparison comparison);
// The interactor, if there is one, and then the checkers.
Strings checker_names(const Plan& plan);
// All of it, on one line.
std::string rules_text(const Plan& plan);

}  // namespace judge
