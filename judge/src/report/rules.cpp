#include "report/rules.hpp"

#include <set>

#include "base/strings.hpp"

namespace judge {
namespace {

std::vector<Case> cases_of(const Plan& plan) {
  return plan.cases.empty() ? std::vector{plan.model} : plan.cases;
}

// Such as "1 to 2 s (config.yaml)".
std::string span_text(const std::vector<Limit>& limits, const char* unit) {
  Strings origins;
  for (const Limit& limit : limits) add_once(origins, limit.origin);
  const double least = limits.front().value, most = limits.back().value;
  return fmt::format("{}{:g} {} ({})", least < most ? fmt::format("{:g} to ", least) : "", most,
                     unit, join(origins, ", "));
}

std::string tolerance_text(const Rules& rules) {
  if (!rules.absolute && !rules.relative) return "";
  return fmt::format(" within {:g}",
                     std::max(rules.absolute.value_or(0), rules.relative.value_or(0)));
}

std::string token_rules(const Rules& rules) {
  std::string text = rules.space_sensitive ? "tokens and spaces" : "tokens";
  if (!rules.case_sensitive) text += " in any letter case";
  return text + tolerance_text(rules);
}

std::string comparison_text(const Plan& plan) {
  if (plan.has_checker())
    return fmt::format("judged by the {} {}", plan.interactor ? "interactor" : "checker",
                       join(checker_names(plan), " and "));
  if (plan.comparison == Comparison::values)
    return fmt::format("{}{}{}", plan.compared_as, tolerance_text(plan.model.rules),
                       plan.order == Order::exact ? "" : ", in any order");
  Strings kinds;
  for (const Case& test : cases_of(plan))
    add_once(kinds, plan.comparison == Comparison::tokens ? token_rules(test.rules)
                                                          : name_of(plan.comparison));
  const bool exact = plan.comparison == Comparison::lines && plan.model.rules.space_sensitive;
  return fmt::format("compared as {}{}", exact ? "exact " : "", some_of(kinds));
}

}  // namespace

std::vector<Limit> limits_in(const Plan& plan, std::optional<Limit> SomeLimits::*which) {
  std::set<Limit> limits;
  for (const Case& test : cases_of(plan)) {
    if (const std::optional<Limit>& limit = test.limits.*which) limits.insert(*limit);
  }
  return {limits.begin(), limits.end()};
}

const char* name_of(Comparison comparison) {
  constexpr const char* names[] = {"tokens", "lines", "bytes", "values", "checkers", "interactor"};
  return names[static_cast<int>(comparison)];
}

Strings checker_names(const Plan& plan) {
  Strings names;
  if (plan.interactor) names.push_back(plan.interactor->source.filename());
  for (const CheckerSpec& checker : plan.checkers) names.push_back(checker.source.filename());
  return names;
}

std::string rules_text(const Plan& plan) {
  Strings limits{span_text(limits_in(plan, &SomeLimits::seconds), "s"),
                 span_text(limits_in(plan, &SomeLimits::memory_mib), "MiB")};
  if (const auto output = limits_in(plan, &SomeLimits::output_mib); !output.empty())
    limits.push_back(span_text(output, "MiB of output"));
  if (!plan.caveat.empty()) limits.push_back(plan.caveat);
  Strings parts{join(limits, ", ")};
  append(parts, plan.run_as);
  return fmt::format("{}; {}{}", join(parts, "; "),
                     plan.files.output.empty() ? "" : plan.files.output + " is ",
                     comparison_text(plan));
}

}  // namespace judge
