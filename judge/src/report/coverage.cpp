#include "report/coverage.hpp"

#include "base/strings.hpp"

namespace judge {

std::string proven_text(const Coverage& coverage) {
  if (coverage.tried == coverage.total)
    return fmt::format("right on {} ({} small inputs)", coverage.bound, coverage.total);
  return fmt::format("right on the first {} of {} small inputs", coverage.tried, coverage.total);
}

std::string failed_text(const Outcome& outcome) {
  const Coverage coverage = outcome.coverage.value_or(Coverage{});
  if (coverage.wrong == 0) return "";
  return fmt::format("Wrong on {} of {}{} small inputs.", coverage.wrong,
                     coverage.tried < coverage.total ? "the first " : "", coverage.tried);
}

std::string traits_text(const Coverage& coverage, bool chinese) {
  Strings traits;
  for (const std::string& trait : coverage.traits) traits.push_back(in_language(trait, chinese));
  return join(traits, chinese ? "，并且" : ", and ");
}

std::string hint_of(const Outcome& outcome) {
  if (!outcome.coverage) return outcome.display.hint;
  const Coverage& coverage = *outcome.coverage;
  if (coverage.traits.empty()) return "";
  return fmt::format("In {}, {}.", coverage.wrong == 1 ? "that one" : "every one",
                     traits_text(coverage, false));
}

}  // namespace judge
