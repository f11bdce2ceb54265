// What LeetCode puts around a solution in each language, and the driver that calls it.
#pragma once
#include "build/sources.hpp"
#include "leetcode/entry.hpp"

namespace judge::leetcode {

// Keeps every line of the solution where it is. `root` is the judge's own folder.
void add_driver(Sources& sources, const Declarations& declared, const Entry& entry,
                const fs::path& root);

}  // namespace judge::leetcode
