#include "report/rules.hpp"

#include <set>

#include "base/strings.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

std::vector<Case> cases_of(const BuiltSolution& solution) {
  return solution.cases.empty() ? std::vector{solution.plan->model} : solution.cases;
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

std::string value_rules(const RunMode& mode, const Plan& plan) {
  const Rules& rules = plan.model.rules;
  const bool by_default = !rules.absolute && !rules.relative && !rules.space_sensitive;
  return fmt::format("what {} {} is compared as LeetCode values{}{}", mode.called,
                     mode.in_place ? "leaves in its first argument" : "returns",
                     mode.gives_fractions && by_default
                         ? ", with fractions within an absolute or relative error of 1e-5"
                         : tolerance_text(rules),
                     std::string(plan.order == Order::exact ? "" : ", in any order") +
                         (plan.ignores_case ? ", in any letter case" : ""));
}

// How a solution that a driver calls is built and run.
Strings mode_texts(const RunMode& mode, const Plan& plan, Checks checks) {
  Strings texts;
  if (mode.called.empty()) return texts;
  if (mode.may_sanitize)
    texts.emplace_back(checks == Checks::none || checks == Checks::own
                           ? "built without sanitizers"
                           : "built with the address and undefined-behaviour sanitizers");
  texts.emplace_back(plan.counts_inputs    ? "all calls of a case are made in one process"
                     : mode.shares_process ? "the cases run alone, and then twice in one process"
                                           : "each case runs in a process of its own");
  return texts;
}

std::string comparison_text(const BuiltSolution& solution) {
  const Plan& plan = *solution.plan;
  if (plan.has_checker())
    return fmt::format("judged by the {} {}", plan.interactor ? "interactor" : "checker",
                       join(checker_names(plan), " and "));
  if (solution.mode.compares_values) return value_rules(solution.mode, plan);
  Strings kinds;
  for (const Case& test : cases_of(solution))
    add_once(kinds, plan.comparison == Comparison::tokens ? token_rules(test.rules)
                                                          : comparison_name(solution));
  const bool exact = plan.comparison == Comparison::lines && plan.model.rules.space_sensitive;
  return fmt::format(
      "compared as {}{}{}", exact ? "exact " : "", some_of(kinds),
      plan.ignores_case && plan.comparison != Comparison::tokens ? " in any letter case" : "");
}

std::string judging_text(const BuiltSolution& solution) {
  const std::string& file = solution.plan->files.output;
  return (file.empty() ? "" : file + " is ") + comparison_text(solution);
}

std::string limits_text(const BuiltSolution& solution) {
  Strings limits{span_text(limits_in(solution, &SomeLimits::seconds), "s"),
                 span_text(limits_in(solution, &SomeLimits::memory_mib), "MiB")};
  if (const auto output = limits_in(solution, &SomeLimits::output_mib); !output.empty())
    limits.push_back(span_text(output, "MiB of output"));
  const std::string caveat =
      solution.program.checks == Checks::debug ? "both raised for --debug" : sys::caveat();
  if (!caveat.empty()) limits.push_back(caveat);
  return join(limits, ", ");
}

}  // namespace

std::vector<Limit> limits_in(const BuiltSolution& solution,
                             std::optional<Limit> SomeLimits::*which) {
  std::set<Limit> limits;
  for (const Case& test : cases_of(solution)) {
    if (const std::optional<Limit>& limit = test.limits.*which) limits.insert(*limit);
  }
  return {limits.begin(), limits.end()};
}

const char* comparison_name(const BuiltSolution& solution) {
  constexpr const char* names[] = {"tokens", "lines", "bytes", "checkers", "interactor"};
  return solution.mode.compares_values ? "values"
                                       : names[static_cast<int>(solution.plan->comparison)];
}

Strings checker_names(const Plan& plan) {
  Strings names;
  if (plan.interactor) names.push_back(plan.interactor->source.filename());
  for (const CheckerSpec& checker : plan.checkers) names.push_back(checker.source.filename());
  return names;
}

std::string rules_text(const BuiltSolution& solution) {
  Strings parts{limits_text(solution)};
  if (!solution.program.compiler.empty())
    parts.push_back("compiled by " + solution.program.compiler);
  append(parts, mode_texts(solution.mode, *solution.plan, solution.program.checks));
  parts.push_back(judging_text(solution));
  return join(parts, "; ");
}

std::string unusual_rules_text(const BuiltSolution& solution, const Outcome* failure) {
  const Plan& plan = *solution.plan;
  const Rules& rules = plan.model.rules;
  const std::string limits = limits_text(solution), judging = judging_text(solution);
  const bool broke_a_limit = failure && is_among(name_of(failure->verdict()), "TLE MLE OLE");
  // A user expects the problem's own limits, and what the online judge usually does.
  const bool are_usual_values = solution.mode.compares_values && !solution.mode.in_place &&
                                plan.order == Order::exact && tolerance_text(rules).empty();
  Strings parts;
  if (broke_a_limit || contains(limits, "default") || !limits.ends_with(')'))
    parts.push_back(limits);
  if (!solution.program.compiler.empty())
    parts.push_back("compiled by " + solution.program.compiler);
  if (!are_usual_values && judging != "compared as tokens") parts.push_back(judging);
  return join(parts, "; ");
}

}  // namespace judge
