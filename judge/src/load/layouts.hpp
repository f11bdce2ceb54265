// How inputs and their answers are named.
#pragma once
#include "base/error.hpp"

namespace judge {

struct Pair {
  std::string name, layout;
  fs::path input, answer;  // the answer is empty if it is missing
  std::string owner;       // the stem of the source that the name says it is for, if any
  std::string group;
};

// All paths are relative to one folder.
std::vector<Pair> pair_up(const std::vector<fs::path>& files);

bool is_compressed(const fs::path& file);
bool looks_like_case(const fs::path& file);

}  // namespace judge
