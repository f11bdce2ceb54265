// Compares an output with its answer as streams, in constant memory.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Difference {
  std::int64_t in_answer, in_output;  // byte offsets
};

std::optional<Difference> first_difference(const fs::path& answer, const fs::path& output,
                                           const Rules& rules);

}  // namespace judge
