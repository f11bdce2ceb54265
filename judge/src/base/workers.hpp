#pragma once
#include <cstddef>
#include <functional>

namespace judge {

// Calls task(0) to task(count - 1) on up to `jobs` threads, lowest index first. The first
// exception stops the rest and is thrown again.
void parallel_for(size_t count, int jobs, const std::function<void(size_t)>& task);

// Which of those threads this is, from 0. Each has its own supervisor and scratch folder.
int worker();

}  // namespace judge
