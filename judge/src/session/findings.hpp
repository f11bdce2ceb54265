// More runs of a user's function after a case, to find out what caused its result.
#pragma once
#include "session/problem_run.hpp"

namespace judge {

// Finds where an endless loop runs, whether every index is one too high, and whether a search that
// passes takes more than linear time.
void add_findings(SubmissionRun& entry, Resources& resources);

}  // namespace judge
