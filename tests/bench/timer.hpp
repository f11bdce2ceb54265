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

// Prints a target with its measured ratio, and says whether it was met.
bool at_least(const std::string& what, double ratio, double target);
bool at_most(const std::string& what, double ratio, double target);

// Reads Google Benchmark's options, and turns an exception into exit code 2.
int bench_main(int argc, char** argv, const std::function<bool()>& targets_met);
