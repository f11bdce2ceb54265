// What a student should know about a function besides its verdict. Each is for in_language().
#pragma once
#include "session/batch.hpp"
#include "study/trials.hpp"

namespace judge::study {

// What the verdict does and does not cover.
Strings about_call(const StudentFile& file, const Trial& trial);

// Nothing unless each index that it gives on the samples is one too high.
std::string about_counting(const Task& task, const BuiltSolution& solution, Resources& resources);
// Nothing unless its time on the problem's worst case grows faster than the input.
std::string about_growth(const Task& task, const BuiltSolution& solution, Resources& resources);

// One line for each problem that takes a whole program, with its format if that is known.
Strings about_programs(const Task& task);

}  // namespace judge::study
