// How a source is run: as a program, as a class, or as a tutorial's function.
#pragma once
#include "adapter/built.hpp"
#include "session/resources.hpp"

namespace judge {

// `cases` are those that it will be run on. Throws if a failure is not the solution's fault.
BuiltSolution build_solution(const Sources& sources, const LoadedProblem& loaded,
                             const std::vector<Case>& cases, Resources& resources);

}  // namespace judge
