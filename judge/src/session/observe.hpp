// Finds a tutorial's function and the way to call it, by running it on the problem's stored cases.
#pragma once
#include "adapter/adapter.hpp"
#include "session/resources.hpp"

namespace judge {

// Nothing if no function fits. Throws if several do.
std::optional<BuiltSolution> observe_functions(adapter::Adapter& adapter,
                                               const LoadedProblem& loaded, Resources& resources);

}  // namespace judge
