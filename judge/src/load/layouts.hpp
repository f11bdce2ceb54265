// How inputs and their answers are named.
#pragma once
#include "base/error.hpp"

namespace judge {

struct Pair {
  std::string name, layout;
  fs::path input, answer;  // the answer is empty if it is missing
  std::string owner;       // the stem of the source that the name says it is for, if any
  std::string group;
  Strings rivals{};  // answers that fit but for letter case, where that leaves a choice
};

// All paths are relative to one folder. With `answers_optional`, a name such as in1.txt is an input
// even if no input of its layout has an answer.
std::vector<Pair> pair_up(const std::vector<fs::path>& files, bool answers_optional = false);

bool is_compressed(const fs::path& file);
bool looks_like_case(const fs::path& file);
// Such as in.txt or my.out, as opposed to 2.input or examples.txt.
bool is_scratch_name(const fs::path& file);

}  // namespace judge
