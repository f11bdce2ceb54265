// The one way into this module: a solution in LeetCode's form -> a program, its cases and its form.
#pragma once
#include "build/builder.hpp"
#include "check/harness.hpp"

namespace judge::leetcode {

// Adds a driver if the sources are a class to be called on the plan's cases, and then makes each
// example a case of its own. Any other sources are built as the program that they are. Throws if a
// failure is not the solution's fault.
BuiltSolution build_solution(Sources sources, const BuiltSolution& start, Builder& builder,
                             Cache& cache);

// Asks for the sanitizers and the shared process, unless the user turned them off.
void run_as_on_leetcode(Sources& sources, RunMode& mode, Builder& builder);
// For BuiltSolution::plain.
std::function<const Program&()> plain_on_demand(Sources sources, Builder& builder);

}  // namespace judge::leetcode
