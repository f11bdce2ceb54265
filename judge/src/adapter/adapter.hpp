// A source -> a program, or a LeetCode class with its driver.
#pragma once
#include "adapter/built.hpp"
#include "build/builder.hpp"

namespace judge::adapter {

// `start` has the plan and the cases. Throws if a failure is not the solution's fault.
BuiltSolution build_class_or_program(Sources sources, BuiltSolution start, Builder& builder,
                                     Cache& cache);

}  // namespace judge::adapter
