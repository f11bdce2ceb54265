// More runs of a user's function after a case, to find out what caused its result.
#pragma once
#include "session/problem_run.hpp"

namespace judge {

// Whether a search ran out of time on a long input only because of the function that makes its
// table.
bool waited_for_table(const BuiltSolution& solution, Case test, const Outcome& outcome,
                      Resources& resources);

// Finds where an endless loop runs, whether every index is one too high, and whether a search that
// passes takes more than linear time.
void add_findings(SubmissionRun& entry, Resources& resources);

}  // namespace judge
