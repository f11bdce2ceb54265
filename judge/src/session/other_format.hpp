// A whole program on a problem that takes a tutorial's function. It was mostly written for another
// input format, or for none.
#pragma once
#include "adapter/adapter.hpp"
#include "session/resources.hpp"

namespace judge {

// Those of the problem's `programs` whose samples the program passes.
Strings problems_passed(BuiltSolution program, const WantedFunction& wanted, Resources& resources);

// Adds a note if the program fails every sample. Throws if it is only a demonstration.
void check_format(BuiltSolution& program, const adapter::Adapter& adapter,
                  const LoadedProblem& loaded, Resources& resources);

}  // namespace judge
