// Pasted examples -> cases.
#pragma once
#include "leetcode/examples.hpp"
#include "load/problem.hpp"

namespace judge::leetcode {

// The examples of the first small case. None if that is not LeetCode's, or cannot be read.
Examples sample_of(const std::vector<Case>& cases);

// Makes each example of each case a case of its own, with one value on each line.
// `read` gets how many examples each pasted file had.
std::vector<Case> split_examples(const std::vector<Case>& given, size_t arity, Cache& cache,
                                 Strings& read, Remarks& remarks);

}  // namespace judge::leetcode
