#pragma once
#include "base/error.hpp"

namespace judge {

// Starts a problem that runs at once, in a folder that must be new or empty.
void scaffold(const fs::path& folder, bool leetcode, const fs::path& root);

}  // namespace judge
