// Lines up what a driver reported with an expected answer, so that the two compare as tokens.
#pragma once
#include "leetcode/values.hpp"

namespace judge::leetcode {

// An argument after the call.
struct Afterwards {
  bool changed = false;
  std::string text;  // if the driver was asked to show it, and it is a list or a string
};
std::vector<Afterwards> read_afterwards(const fs::path& file, size_t count);

struct Aligned {
  Values expected, actual;
  Strings unchecked;  // arguments that the method changed, and the answer does not mention
};

// `names` are those of the arguments. Throws if the answer cannot be checked.
Aligned align(Values answer, const std::string& result, const Strings& names,
              const std::vector<Afterwards>& arguments);

// As the statement writes it. The lists that are nested from `first` to `last` deep are sorted.
std::string line_of(const Values& values, int first = 0, int last = -1);

}  // namespace judge::leetcode
