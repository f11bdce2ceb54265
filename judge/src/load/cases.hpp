#pragma once
#include "load/formats.hpp"

namespace judge {

// Adds the cases in and under a folder, in any layout; or a file of LeetCode examples. An input
// with no answer becomes a fault, and whatever else looks like a case gets a note.
void load_cases(const fs::path& from, const Loading& loading, Problem& problem);

// Where a new case belongs in this folder's layout.
Case unused_case(const fs::path& folder, const std::string& stem);

}  // namespace judge
