#pragma once
#include "base/files.hpp"

namespace judge {

// A few lines of a file, each cut to fit. "..." marks what is left out.
struct Excerpt {
  std::int64_t line = 1;  // the number of the line that holds the offset, or of the last
  Strings lines;
};

// The line that holds `offset`, cut around it, with one line before and up to `after` after.
Excerpt excerpt(const fs::path& file, std::int64_t offset, int after);

}  // namespace judge
