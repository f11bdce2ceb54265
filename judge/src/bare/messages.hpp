// What the report says about the function that was called, or about why none was.
#pragma once
#include "bare/fit.hpp"

namespace judge::bare {

// Such as `fill(pattern, its length, the table)`.
std::string call_shown(const Fit& fit, const WantedFunction& wanted, bool swapped);

// What the problem needs, and its starter file for a source such as `given`.
std::string advice(const WantedFunction& wanted, const fs::path& given);

// What the source has instead, and any related problem that it fits.
std::string found_instead(const std::vector<Function>& functions, const WantedFunction& wanted,
                          Syntax syntax);

// For a function that takes the right strings, and was seen to return a list.
std::string problem_for_list(const WantedFunction& wanted);

}  // namespace judge::bare
