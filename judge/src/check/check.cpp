#include "check/check.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/compare.hpp"
#include "check/sanitizers.hpp"

namespace judge {
namespace {

constexpr std::int64_t kSmallInput = 2000;

std::string explain(const Case& test, const fs::path& output, const Difference& difference,
                    const Outcome& outcome) {
  Rules loose = test.rules;
  loose.space_sensitive = false;
  if (!first_difference(test.answer, output, loose)) {
    return fmt::format("only whitespace differs, first on line {}", outcome.display.actual.line);
  }
  loose.case_sensitive = false;
  if (!first_difference(test.answer, output, loose))
    return fmt::format(
        "only letter case differs, first on line {}. If the problem accepts any case, add "
        "--ignore-case",
        outcome.display.actual.line);
  loose = {.case_sensitive = test.rules.case_sensitive, .only_fractions = true};
  for (const char* error : {"1e-9", "1e-6", "1e-3"}) {
    loose.absolute = loose.relative = std::stod(error);
    if (!test.rules.absolute && !test.rules.relative &&
        !first_difference(test.answer, output, loose))
      return fmt::format(
          "only numbers differ, by a small fraction, first on line {}. If the problem accepts such "
          "an error, add --tolerance {}",
          outcome.display.actual.line, error);
  }
  if (static_cast<std::uintmax_t>(difference.in_output) == fs::file_size(output))
    return "the output ends too soon";
  return fmt::format("line {} of the output differs", outcome.display.actual.line);
}

}  // namespace

void Outcome::reject(const std::string& why) {
  evidence.rejected = true;
  reason = why;
}

Outcome outcome_of(const Case& test, const Program& solution, const Run& run) {
  Outcome outcome;
  outcome.name = test.name;
  outcome.group = test.group;
  outcome.evidence = {.ending = run.ending, .crashed = !run.succeeded()};
  outcome.usage = run.usage;
  outcome.messages = solution.relocated(run.messages);
  outcome.read_input = run.read_input;
  if (!outcome.passed()) outcome.reason = run.describe();
  if (solution.checks != Checks::none && !outcome.passed()) explain_sanitizers(solution, outcome);
  return outcome;
}

void compare(const Case& test, const Plan& plan, const fs::path& output, Outcome& outcome) {
  const bool by_lines = plan.comparison == Comparison::lines;
  const auto difference_by = [&](const Rules& rules) {
    return (by_lines ? first_different_line : first_difference)(test.answer, output, rules);
  };
  Rules exact = test.rules;
  exact.case_sensitive = !plan.ignores_case;
  std::optional<Difference> difference = difference_by(exact);
  if (!difference && by_lines && exact.blank_lines_count)
    difference = different_last_line(test.answer, output);
  if (difference && exact.case_sensitive != test.rules.case_sensitive) {
    difference = difference_by(test.rules);
    if (!difference)
      outcome.remarks.note(
          "letter case differs from the answer's, which Kattis's rules allow; `validator_flags: "
          "case_sensitive` forbids it");
  }
  if (!difference) return;
  outcome.display.expected = excerpt(test.answer, difference->in_answer, 3);
  outcome.display.actual = excerpt(output, difference->in_output, 3);
  outcome.reject(explain(test, output, *difference, outcome));
}

void describe_failure(const Case& test, const Program& solution, const fs::path& input,
                      const fs::path& output, Outcome& outcome) {
  // A thread that runs out of memory may die alone, and leave a wrong answer.
  for (const std::string& sign : solution.memory.signs) {
    if ((outcome.verdict() != Verdict::RE &&
         (outcome.verdict() != Verdict::WA || solution.memory.by_request)) ||
        !contains(outcome.messages, sign))
      continue;
    outcome.evidence.says_out_of_memory = true;
    outcome.reason = "over the memory limit";
  }
  if (outcome.verdict() == Verdict::RE && solution.language) {
    if (const std::string hint = solution.language->hint_for(outcome.messages); !hint.empty())
      outcome.reason += ". " + hint;
    if (solution.marked && contains(outcome.messages, " is not defined"))
      outcome.reason += std::string(". ") + kMarkersHint;
  }
  if (!solution.hint.empty()) outcome.reason += "; " + solution.hint;
  outcome.input_size = fs::file_size(outcome.failing_part.empty() ? test.input : input);
  outcome.display.input = excerpt(input, 0, 7);
  if (fs::file_size(input) <= kSmallInput)
    outcome.display.whole_input = read_file(input, kSmallInput);
  if (!outcome.failing_part.empty()) {  // the whole answer and output are about other tests too
    outcome.display.has_expected = !outcome.display.expected.lines.empty();
    return;
  }
  if (outcome.display.expected.lines.empty() && !test.answer.empty())
    outcome.display.expected = excerpt(test.answer, 0, 3);
  if (outcome.display.actual.lines.empty() && !output.empty())
    outcome.display.actual = excerpt(output, 0, test.answer.empty() ? 30 : 3);
}

}  // namespace judge
