// Finds where an endless loop runs.
#pragma once
#include "session/case_run.hpp"

namespace judge {

// Adds that line to a failure by time on a short input, if the language can tell it.
void locate_loop(const BuiltSolution& solution, Outcome& outcome, Resources& resources);

}  // namespace judge
