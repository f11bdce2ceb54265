#pragma once
#include "load/formats.hpp"

namespace judge {

// Adds and claims the cases of the inventory, in any layout. If the problem has listed its cases
// already, the others are a doubt, but for those that `stress --save` wrote.
void load_cases(const Loading& loading, Problem& problem);

// A file of LeetCode examples.
Case examples_in(const fs::path& file, const std::string& name, const Problem& problem);

// Where a new case belongs in this folder's layout.
Case unused_case(const fs::path& folder, const std::string& stem);

}  // namespace judge
