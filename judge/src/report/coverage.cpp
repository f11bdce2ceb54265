#include "report/coverage.hpp"

#include "base/strings.hpp"

namespace judge {

std::string proven_text(const Coverage& coverage) {
  if (coverage.tried == coverage.total)
    return fmt::format("right on {} ({} small inputs)", coverage.bound, coverage.total);
  return fmt::format(
      "right on the first {} of {} small inputs; its calls are too slow to try them all",
      coverage.tried, coverage.total);
}

std::string failed_text(const Outcome& outcome) {
  const Coverage coverage = outcome.coverage.value_or(Coverage{});
  if (coverage.wrong == 0) return "";
  return fmt::format("Wrong on {} of {}{} small inputs.", coverage.wrong,
                     coverage.tried < coverage.total ? "the first " : "", coverage.tried);
}

std::string hint_of(const Outcome& outcome) {
  if (!outcome.coverage) return outcome.hint;
  const Coverage& coverage = *outcome.coverage;
  if (coverage.traits.empty()) return "";
  return fmt::format("In {}, {}.", coverage.wrong == 1 ? "that one" : "every one",
                     join(coverage.traits, ", and "));
}

}  // namespace judge
