#pragma once
#include "load/problem.hpp"

namespace judge {

// Adds the cases of `folder` in any known layout. An input with no answer becomes a fault.
void load_cases(const fs::path& folder, Problem& problem);

// Where a new case belongs in this folder's layout.
Case unused_case(const fs::path& folder, const std::string& stem);

}  // namespace judge
