// Pasted examples -> cases.
#pragma once
#include "leetcode/examples.hpp"
#include "load/plan.hpp"

namespace judge::leetcode {

// The examples of the first small case. None if that is not LeetCode's, or cannot be read.
Examples sample_of(const std::vector<Case>& cases);

// Makes each example of each case a case of its own, with one value on each line.
void split_examples(Plan& plan, size_t arity, Cache& cache);

}  // namespace judge::leetcode
