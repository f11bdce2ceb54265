#include "check/harness.hpp"

#include "base/decode.hpp"
#include "check/compare.hpp"

namespace judge {

void Harness::prepare(CaseRun& case_run) const {
  if (case_run.plan.order != Order::exact && !case_run.test.answer.empty())
    throw Error(
        "{} has no class Solution, and any order is for LeetCode's lists alone; use a checker",
        case_run.program.name);
}

void Harness::check(const CaseRun& case_run, const Run&, Outcome& outcome) const {
  const Case& test = case_run.test;
  if (!outcome.passed() || test.answer.empty() || case_run.plan.has_checker()) return;
  const Outcome before = outcome;
  const fs::path& output = case_run.command.output;
  compare(test, case_run.plan, output, outcome);
  if (outcome.passed() || !test.rules.space_sensitive || case_run.saved_answer.empty()) return;
  // Where spaces count, the line end that the judge adds to an answer must not be asked for.
  const fs::path unended =
      clean_file(case_run.saved_answer, case_run.scratch / "saved.ans", test.encoding, false);
  if (!first_difference(case_run.saved_answer, output, test.rules) ||
      !first_difference(unended, output, test.rules))
    outcome = before;
}

}  // namespace judge
