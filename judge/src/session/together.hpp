// Runs many cases in one process, as LeetCode does, to find state that one leaves to the next.
#pragma once
#include "session/case_run.hpp"

namespace judge {

// Each of the cases has passed alone. They are run twice, so that even a single case follows
// another. Returns the first failure, or else AC. The solver's form must give each case one line of
// input, and expect one line of output.
Outcome judge_together(const BuiltSolution& solution, const Checkers& checkers,
                       const std::vector<Case>& cases, Resources& resources);

// A quicker way, for cases that have the problem's usual limits and rules. Only from the first that
// fails in one process are they run alone. Returns that failure, or else AC.
Outcome first_failure(const BuiltSolution& solution, const Checkers& checkers,
                      const std::vector<Case>& cases, Resources& resources);

// A case by the line that a process with several cases wrote for it. How the process ended is held
// against the case only if the line is empty.
Outcome outcome_of_line(const BuiltSolution& solution, const Checkers& checkers,
                        const CaseRun& case_run, const std::string& line, Run run,
                        Resources& resources);

// For a case that has passed alone and failed after others. If the failure `repeats`, its reason
// blames kept state. A time that does not repeat is no failure, and only gets a note.
Outcome passes_alone(Outcome failure, bool repeats);

}  // namespace judge
