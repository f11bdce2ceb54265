// The one way into this module: a function as a tutorial prints it -> a program and its form.
#pragma once
#include "build/builder.hpp"
#include "check/harness.hpp"

namespace judge::bare {

// Runs a solver on one of the problem's stored cases.
using Probe = std::function<Outcome(const BuiltSolution&, const Case&)>;

// Calls a bare function if the problem takes one and the sources have one. All other sources go on
// to leetcode::build_solver. Throws if they have functions, but none or several that fit.
BuiltSolution build_solution(const Sources& sources, const BuiltSolution& start, Builder& builder,
                             Cache& cache, const Probe& probe);

}  // namespace judge::bare
