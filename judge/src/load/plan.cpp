#include "load/plan.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {
namespace {

void choose_checkers(const Problem& problem, const Overrides& overrides, Plan& plan) {
  if (!overrides.interactor.empty())
    plan.interactor = {CheckerSpec::Kind::testlib, fs::absolute(overrides.interactor)};
  if (!overrides.checker.empty())
    plan.checkers = {{CheckerSpec::Kind::testlib, fs::absolute(overrides.checker)}};
  if (problem.interactive && !plan.interactor)
    throw Unsupported("{} is interactive, and has no interactor; name one with --interactor",
                      shown(problem.folder));
  if (!plan.has_checker()) return;
  for (const CheckerSpec& checker : plan.checkers) {
    if (!checker.lacking.empty()) throw Unsupported("{}", checker.lacking);
  }
  plan.comparison = plan.interactor ? Comparison::interactor : Comparison::checkers;
  if (plan.interactor && plan.interactor->kind == CheckerSpec::Kind::kattis &&
      !plan.checkers.empty())
    throw Error("the validator {} decides what is right; drop --checker",
                shown(plan.interactor->source));
  if (overrides.strict || overrides.ignore_case || overrides.tolerance ||
      !overrides.any_order.empty())
    throw Error(
        "the checker {} decides what is right; drop --strict, --ignore-case, --tolerance and "
        "--any-order",
        shown(plan.checkers.empty() ? plan.interactor->source : plan.checkers[0].source));
  if (plan.interactor && !(plan.files.input + plan.files.output).empty())
    throw Error(
        "an interactive problem talks through standard input and output; drop the file I/O");
}

// Luogu compares lines, unless the problem has a special judge, for which a tolerance stands.
bool is_compared_as_on_luogu(const Problem& problem) {
  const auto has_tolerance = [](const Case& test) {
    return test.rules.absolute || test.rules.relative;
  };
  const Strings parts = split(lower_case(problem.url), "/ ");
  return problem.comparison == Comparison::tokens &&
         std::ranges::any_of(parts,
                             [](const std::string& part) {
                               return is_among(replaced(part, "www.", ""),
                                               "luogu.com.cn luogu.com luogu.org");
                             }) &&
         !has_tolerance({"", "", "", problem.rules}) &&
         std::ranges::none_of(problem.cases, has_tolerance);
}

Case settled(Case test, const Problem& problem, const Overrides& overrides, Plan& plan) {
  test.limits =
      overrides.limits.over(test.limits).over(problem.limits).over(stated("our default", 2, 512));
  Rules& rules = test.rules;
  if (overrides.strict) rules.case_sensitive = rules.space_sensitive = true;
  if (plan.comparison == Comparison::lines) rules.case_sensitive = true;
  if (overrides.ignore_case) rules.case_sensitive = false;
  if (overrides.tolerance) {
    rules.absolute = rules.relative = overrides.tolerance;
    rules.slack = *overrides.tolerance > 0 ? 1e-15 : 0;
  }
  if (rules.relative >= 1 || rules.absolute >= 1000)
    plan.remarks.doubt(
        fmt::format("{}: a tolerance of {:g} accepts numbers that are far off", problem.name,
                    std::max(rules.absolute.value_or(0), rules.relative.value_or(0))),
        "write a small tolerance, such as 1e-6");
  return test;
}

}  // namespace

Case Plan::make_case(const std::string& called, const fs::path& input,
                     const fs::path& answer) const {
  return {called, input, answer, model.rules, "", model.limits};
}

Plan make_plan(const Problem& problem, const Overrides& overrides) {
  Plan plan{
      .name = problem.name,
      .comparison = problem.comparison,
      .checkers = problem.checkers,
      .interactor = problem.interactor,
      .checker_limits = problem.checker_limits.applied_to({60, 2048 * kMiB, kToolLimits.output}),
      .files = overrides.file_io.empty() ? problem.files : parse_file_io(overrides.file_io),
      .function = overrides.function.empty() ? problem.function : overrides.function,
      .order = overrides.any_order.empty() ? problem.order : parse_order(overrides.any_order),
      .problems_function = problem.function,
      .takes_functions = !problem.bare_function.empty(),
      .counts_inputs = problem.counts_inputs,
      .next_step = problem.next_step,
      .if_slow = problem.if_slow,
      .ignores_case = overrides.ignore_case,
      .remarks = problem.remarks};
  if (is_compared_as_on_luogu(problem)) plan.comparison = Comparison::lines;
  if (overrides.strict) plan.comparison = Comparison::bytes;
  if (overrides.tolerance) plan.comparison = Comparison::tokens;
  choose_checkers(problem, overrides, plan);
  plan.model = settled({"", "", "", problem.rules}, problem, overrides, plan);
  for (const Case& test : problem.cases) {
    if (!test.missing_answer.empty() && !plan.interactor) plan.remarks.fault(test.missing_answer);
    plan.cases.push_back(settled(test, problem, overrides, plan));
  }
  return plan;
}

}  // namespace judge
