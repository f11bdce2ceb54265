// The code that calls a LeetCode solution. A driver reads one value for each argument and prints
// the result. Into the file that is its first argument it writes a line for each argument: 1 if the
// call changed it, else 0, and then its value if the driver has a second argument. A last
// line may have `t` and the seconds that the solution itself took.
#pragma once
#include "leetcode/entry.hpp"

namespace judge::leetcode {

// What a driver is started with, to be judged by this case.
Strings driver_arguments(const Case& test, const fs::path& afterwards);
// The most that a driver may take to read the case and print the answer. None for a small case.
double driver_seconds(const Case& test);
// Whether the driver says that the solution's own part took at most that long.
bool was_in_time(const fs::path& afterwards, double seconds);
// Throws if the driver could not read its case, which is not the solution's fault.
void refuse_bad_case(const Run& run);

// The solution between what the site puts before it and a main.
std::string with_cpp_driver(const std::string& source, const Entry& entry,
                            const Declarations& declared, const fs::path& root);

// A program that loads `file` from beside itself.
std::string python_driver(const std::string& file, const Entry& entry, const fs::path& root);

}  // namespace judge::leetcode
