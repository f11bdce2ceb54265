// Google Benchmark, keeping the best repetition: on a shared machine, noise only ever adds time.
#pragma once
#include <cstddef>
#include <functional>
#include <map>
#include <string>

// Seconds for one call, by row and then by contender.
using Times = std::map<std::string, std::map<std::string, double>>;

// Throws unless all the contenders of a row return the same number.
void add_contender(const std::string& row, const std::string& name,
                   const std::function<size_t()>& work);
Times time_all();

// Prints a goal with its measured ratio, as met or missed. A miss fails nothing.
void at_least(const std::string& what, double ratio, double goal);
void at_most(const std::string& what, double ratio, double goal);

// Fails the benchmark if the contender "released" is clearly quicker than `ours` on a row, or on
// all together. Rows that seem so are first timed again.
void compare_with_release(Times times, const std::string& ours);

// Reads Google Benchmark's options. The exit code is 1 for a failed comparison with the release,
// and 2 for an exception, such as a wrong result.
int bench_main(int argc, char** argv, const std::function<void()>& measure);
