// What `run` adds to the result of a user's solution, if the problem takes a tutorial's function.
#pragma once
#include "session/batch.hpp"

namespace judge::study {

// A function gets the findings about its time and its indexes. A program that fails a sample may
// have been meant as functions, or for another format, and then gets no verdict.
void review(const LoadedProblem& loaded, SolutionResult& solution, Resources& resources);

}  // namespace judge::study
