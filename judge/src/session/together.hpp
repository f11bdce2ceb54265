// Runs many cases in one process, as LeetCode does, to find state that one leaves to the next.
#pragma once
#include "session/case_run.hpp"

namespace judge {

// Each of the cases has passed alone. They are run twice, so that even a single case follows
// another. Returns the first failure, or else AC. The solver's form must give each case one line of
// input, and expect one line of output.
Outcome judge_together(const BuiltSolution& solution, const Checkers& checkers,
                       const std::vector<Case>& cases, Resources& resources);

}  // namespace judge
