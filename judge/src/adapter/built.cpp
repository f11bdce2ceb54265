#include "adapter/built.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "leetcode/examples.hpp"

namespace judge {

bool is_within(const std::string& input, size_t most) {
  return most == 0 || std::ranges::all_of(split(input, "\"\r\n"), [&](const std::string& letters) {
           return letters.size() <= most;
         });
}

void keep_what_it_takes(const BuiltSolution& solution, std::vector<Case>& cases) {
  if (solution.mode.longest_string == 0 || solution.plan->counts_inputs) return;
  std::erase_if(cases, [&](const Case& test) {
    return !test.input.empty() &&
           !is_within(read_text(test.input, leetcode::kLargestCase), solution.mode.longest_string);
  });
}

}  // namespace judge
