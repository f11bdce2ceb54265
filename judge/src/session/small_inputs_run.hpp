// Calls a solution on all the small inputs of a problem, in one process.
#pragma once
#include "session/small_inputs.hpp"

namespace judge {

// The outcome has a coverage. A failure is that of the first input that fails, which is its
// failing_part. Throws if the list cannot be judged.
Outcome judge_small_inputs(const BuiltSolution& solution, const Checkers& checkers,
                           const SmallInputs& inputs, Resources& resources);

}  // namespace judge
