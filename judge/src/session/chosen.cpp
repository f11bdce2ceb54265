#include "session/chosen.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {

bool is_named(const Case& test, const std::string& name) {
  return ("/" + test.name).ends_with("/" + name);
}

bool is_chosen(const Case& test, const Strings& chosen) {
  return chosen.empty() ||
         std::ranges::any_of(chosen, [&](const std::string& name) { return is_named(test, name); });
}

void keep_only(const Strings& chosen, BuiltSolution& solution) {
  Strings names, kept;
  for (const Case& test : solution.cases) names.push_back(test.name);
  for (const std::string& name : chosen) {
    const size_t before = kept.size();
    for (const Case& test : solution.cases) {
      // A whole name means that case alone, so that each can be rerun.
      if (test.name == name || (is_named(test, name) && !has(names, name))) {
        kept.push_back(test.name);
      } else if (is_named(test, name) && !has(chosen, test.name)) {
        solution.program.remarks.note(
            fmt::format("--case {} did not run {}, which needs its whole name", name, test.name));
      }
    }
    if (kept.size() > before) continue;
    const std::string meant = closest(name, names);
    throw Error("{} has no case '{}'; {}", solution.plan->name, name,
                meant.empty() ? "--verbose lists them" : "did you mean " + meant + "?");
  }
  std::erase_if(solution.cases, [&](const Case& test) { return !has(kept, test.name); });
}

}  // namespace judge
