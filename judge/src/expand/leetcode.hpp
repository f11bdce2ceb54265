#pragma once
#include "expand/expand.hpp"

namespace judge {

// How the driver reports a case that it cannot read, which is not the solution's fault.
constexpr const char* kBadCaseMark = "leetcode driver: ";
constexpr int kBadCaseExit = 97;
constexpr std::int64_t kLargestLeetCodeCase = 64 << 20;

// Wraps a `class Solution` in the driver, and returns any other program as it is. `function` is
// the method's name or declaration; if empty, it is the one public method that no other calls.
Source with_driver(Source source, const std::string& function, const fs::path& root);

}  // namespace judge
