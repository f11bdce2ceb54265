// Pasted examples -> cases.
#pragma once
#include "leetcode/examples.hpp"
#include "load/plan.hpp"

namespace judge::leetcode {

// The examples of the first small case. None if that is not LeetCode's, or cannot be read.
Examples sample_of(const std::vector<Case>& cases);

// Makes each example of each case a case of its own, in the form that the drivers read.
void split_examples(Plan& plan, Cache& cache);

}  // namespace judge::leetcode
