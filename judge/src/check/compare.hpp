// Compares an output with its answer as streams, in constant memory.
#pragma once
#include "load/problem.hpp"

namespace judge {

struct Difference {
  std::int64_t in_answer, in_output;  // byte offsets
};

// Whether both are numbers, and the rules have a tolerance that covers their difference.
bool close_enough(const std::string& wanted, const std::string& got, const Rules& rules);

std::optional<Difference> first_difference(const fs::path& answer, const fs::path& output,
                                           const Rules& rules);

// As Luogu compares: blanks at the end of a line and empty lines at the end of the file do not
// count. If spaces count, only carriage returns and a missing last newline do not.
std::optional<Difference> first_different_line(const fs::path& answer, const fs::path& output,
                                               const Rules& rules);

// Hydro ignores a last line only if it is wholly empty. So the last line that holds anything, even
// a blank, must have the same number on both sides.
std::optional<Difference> different_last_line(const fs::path& answer, const fs::path& output);

}  // namespace judge
