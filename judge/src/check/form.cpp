#include "check/form.hpp"

#include "base/decode.hpp"
#include "check/compare.hpp"

namespace judge {

void Form::prepare(Trial& trial) const {
  if (trial.plan.order != Order::exact && !trial.test.answer.empty())
    throw Error(
        "{} has no class Solution, and any order is for LeetCode's lists alone; use a checker",
        trial.program.name);
}

void Form::check(const Trial& trial, const Run&, Outcome& outcome) const {
  const Case& test = trial.test;
  if (outcome.verdict != Verdict::AC || test.answer.empty() || trial.plan.is_refereed()) return;
  const Outcome before = outcome;
  const fs::path& output = trial.command.output;
  compare(test, trial.plan.comparison, output, outcome);
  if (outcome.verdict == Verdict::AC || !test.rules.space_sensitive || trial.saved_answer.empty())
    return;
  // Where spaces count, the line end that the judge adds to an answer must not be asked for.
  const fs::path unended = clean_file(trial.saved_answer, trial.scratch / "saved.ans", false);
  if (!first_difference(trial.saved_answer, output, test.rules) ||
      !first_difference(unended, output, test.rules))
    outcome = before;
}

}  // namespace judge
