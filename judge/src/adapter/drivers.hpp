// What LeetCode puts around a solution in each language, and the driver that calls it.
#pragma once
#include "adapter/entry.hpp"
#include "build/sources.hpp"

namespace judge::leetcode {

// Keeps every line of the solution where it is. `root` is the judge's own folder. In Python and
// JavaScript, any `caller` is code to load after the solution, whose demonstration is then left
// out.
void add_driver(Sources& sources, const Declarations& declared, const EntryPoint& entry,
                const fs::path& root, const std::string& caller = "");

}  // namespace judge::leetcode
