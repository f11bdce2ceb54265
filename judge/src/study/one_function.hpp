// `run` and `stress` on a tutorial's function: finds the one function that the problem is about.
#pragma once
#include "study/shapes.hpp"

namespace judge::study {

// As Resources::build_function. Throws if no function or several fit, or if the call is
// unconfirmed.
std::optional<BuiltSolution> build_function(const Sources& sources, const LoadedProblem& loaded,
                                            const std::vector<Case>& cases, Resources& resources);

// What the file has instead of a function for the first of the tasks, and the wrapper to add.
std::string advice_for(const StudentFile& file, const Tasks& tasks);

}  // namespace judge::study
