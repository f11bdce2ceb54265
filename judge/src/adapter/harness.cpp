#include "adapter/harness.hpp"

#include <algorithm>

#include "adapter/answers.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

constexpr std::string_view kRefusal = "leetcode driver: ";
constexpr int kRefusalCode = 97;
constexpr size_t kLongPrint = 32 << 10;  // bytes, which is all that a run keeps

// Whether each number is one more than the answer's. For "no match", -1 may stay.
bool is_from_one(const std::string& result, const std::string& answer) {
  return std::ranges::equal(split(result, "[],\n"), split(answer, "[],\r\n "),
                            [](const std::string& got, const std::string& right) {
                              return got == std::to_string(std::atoll(right.c_str()) + 1) ||
                                     (got == right && right == "-1");
                            });
}

bool wants_indexes(const CaseRun& run) {
  const std::optional<WantedFunction>& wanted = run.plan.wanted_function;
  return wanted && wanted->result != WantedFunction::Result::table && !run.test.answer.empty();
}

}  // namespace

std::vector<CallHarness::Line> CallHarness::lines_of(const Case& test) const {
  std::vector<Line> lines;
  if (!target_.wanted) {
    for (Calls& calls : calls_in(test, target_.entry, declared_->syntax))
      lines.push_back({std::move(calls)});
    return lines;
  }
  for (Strings& strings : strings_in(test, *target_.wanted))
    lines.push_back({calls_with(strings, target_), std::move(strings)});
  return lines;
}

void CallHarness::prepare(CaseRun& run) const {
  // Kattis's default of any letter case is not for LeetCode's values.
  if (!has_many_calls()) run.test.rules.case_sensitive = !run.plan.ignores_case;
  const Case& test = run.test;
  const auto given = static_cast<std::int64_t>(fs::file_size(test.input));
  check_size(test.input, given, leetcode::kLargestCase);
  std::string text;
  try {
    for (const Line& line : lines_of(test)) text += line_of(line.calls, *declared_);
  } catch (const Error& fault) {
    throw Error("{}: {}", run.origin, fault.what());
  }
  write_anew(run.command.input = run.scratch / "calls", text);
  if (target_.shape.gives == Shape::Gives::truth && !test.answer.empty()) {
    std::string truths;
    for (const std::string& index : split(read_file(test.answer, leetcode::kLargestCase)))
      truths += index == "-1" ? "false\n" : "true\n";
    write_anew(run.test.answer = run.scratch / "truths", truths);
  }
  // On a large case the driver's own time is not held against the solution. It also writes more
  // than the answer: the arguments, the links of nodes, and every digit of a fraction.
  const std::int64_t bytes = given + (test.answer.empty() ? 0 : fs::file_size(test.answer));
  if (bytes >= kMiB / 4) run.command.limits.seconds += 0.5 + 0.25 * bytes / kMiB;
  run.command.limits.output += 1024 + 16 * bytes;
}

void CallHarness::check(const CaseRun& run, const Run& ended, Outcome& outcome) const {
  try {
    const size_t mark = ended.messages.rfind(kRefusal);
    if (ended.code == kRefusalCode && mark != std::string::npos)
      throw Error("{}", join(split(ended.messages.substr(mark + kRefusal.size())), " "));
    // Which of the two limits a print reaches first depends on the machine.
    outcome.prints_too_much =
        ended.ending == Ending::output_limit
            ? std::cmp_less(fs::file_size(run.command.output), run.command.limits.output)
            : outcome.verdict() == Verdict::TLE && ended.messages.size() >= kLongPrint;
    if (outcome.prints_too_much)
      outcome.reason += ". The solution prints a lot, so remove the print";
    run.test.listed ? take_list(run, outcome) : take_results(run, ended, outcome);
  } catch (const Error& fault) {
    throw Error("{}: {}", run.origin, fault.what());
  }
}

std::optional<Returned> CallHarness::read_line(const std::string& written, const Line& line) const {
  std::optional<Returned> returned = read_returned(written, line.calls, target_, declared_->syntax);
  if (returned && target_.wanted) take_function_result(target_, line.strings[0].size(), *returned);
  return returned;
}

std::string CallHarness::shown_result(const Returned& returned, const Rules& rules) const {
  const std::string text = json_of(returned.value, has_tolerance(rules));
  return has_many_calls() ? join(split(text, "[],"), " ") : text;
}

// Only finds the inputs that fail. Why one fails is found by judging it alone.
void CallHarness::take_list(const CaseRun& run, Outcome& outcome) const {
  const Case& test = run.test;
  const std::vector<Line> lines = lines_of(test);
  const Strings written = split(read_file(run.command.output, 2048 * kMiB), "\n"),
                answers = test.answer.empty() || run.plan.has_checker()
                              ? Strings{}
                              : split(read_file(test.answer, 2048 * kMiB), "\n");
  std::string output;
  outcome.fits_from_one = wants_indexes(run) && !answers.empty();
  for (size_t i = 0; i < lines.size(); ++i) {
    std::optional<Returned> returned;
    try {
      if (i < written.size()) returned = read_line(written[i], lines[i]);
    } catch (const leetcode::BadValue&) {
      returned.reset();
    }
    const std::string text =
        returned && returned->other_kind.empty() ? shown_result(*returned, test.rules) : "";
    output += (text.empty() ? "?" : text) + "\n";
    outcome.own_seconds.push_back(returned ? returned->seconds : 0);
    outcome.fits_from_one = outcome.fits_from_one && is_from_one(text, answers[i]);
    const bool is_right =
        !text.empty() && (answers.empty() || text == answers[i] ||
                          (has_many_calls() ? split(text) == split(answers[i])
                                            : is_answer(answers[i], *returned, run)));
    if (!is_right && !(run.plan.has_checker() && !test.answer.empty()))
      outcome.failing_inputs.push_back(i);
  }
  write_anew(run.command.output, output);
  if (!outcome.failing_inputs.empty())
    outcome.reject(fmt::format("no right result for input {}", outcome.failing_inputs[0] + 1));
}

// Leaves in the output what LeetCode would show, or with many calls one line of words for each.
void CallHarness::take_results(const CaseRun& run, const Run& ended, Outcome& outcome) const {
  const std::vector<Line> lines = lines_of(run.test);
  const Strings written = split(read_file(run.command.output, 2048 * kMiB), "\n");
  std::optional<Returned> last;
  std::string output, fault = "the program ended before the solution returned";
  bool is_bad = false;
  double seconds = 0;
  size_t done = 0;
  for (; done < std::min(lines.size(), written.size()); ++done) {
    try {
      last = read_line(written[done], lines[done]);
    } catch (const leetcode::BadValue& bad) {
      std::tie(is_bad, fault) = std::pair(true, bad.what());
      break;
    }
    if (!last) break;
    if (observer_) observer_(lines[done].strings, *last);
    seconds += last->seconds;
    output += shown_result(*last, run.test.rules) + "\n";
    if (last->other_kind.empty()) continue;
    fault = "it returns " + last->other_kind;
    break;
  }
  write_anew(run.command.output, output);
  if (has_many_calls() && done < lines.size())
    outcome.failing_part = fmt::format("1\n{}\n", join(lines[done].strings, "\n"));
  if (!outcome.passed()) return;
  if (done < lines.size()) {
    outcome.evidence.crashed = is_bad;
    outcome.reject(fault);
    return;
  }
  for (const std::string& type : last && !target_.wanted ? last->sequences : Strings{})
    outcome.remarks.doubt(
        fmt::format("a {} was returned and judged as a list, but LeetCode may refuse it", type),
        "return a list");
  if (std::min(ended.usage.cpu_ms / 1000, seconds) > run.limits.seconds) {
    outcome =
        outcome_of(run.test, run.program, {Ending::cpu_limit, 0, ended.usage, ended.messages});
  } else if (std::ssize(output) > run.limits.output + 1) {
    outcome = outcome_of(run.test, run.program, {Ending::output_limit, 0, ended.usage, ""});
  } else if (has_many_calls()) {
    Harness::check(run, ended, outcome);
  } else if (last && !run.test.answer.empty() && !run.plan.has_checker()) {
    const Calls& calls = lines[0].calls;
    outcome.fits_from_one = wants_indexes(run) &&
                            is_from_one(output, read_file(run.test.answer, leetcode::kLargestCase));
    if (target_.wanted) last->arguments.clear();
    check_answer(run, calls, names_in(run.test, calls.back()), declared_->syntax, *last, outcome);
  }
}

fs::path CallHarness::shown_input(const CaseRun& run) const {
  if (!target_.entry.function || has_many_calls() || run.test.listed) return run.test.input;
  const auto [calls, strings] = lines_of(run.test)[0];
  const Strings names = target_.wanted ? target_.wanted->strings : names_in(run.test, calls.back());
  std::string text;
  for (size_t i = 0; i < names.size(); ++i)
    text += names[i] + " = " +
            (target_.wanted ? '"' + strings[i] + '"' : calls.back().arguments[i]) + "\n";
  write_anew(run.scratch / "named", text);
  return run.scratch / "named";
}

// The examples' names win over the solution's.
Strings CallHarness::names_in(const Case& test, const Call& call) const {
  if (test.names.size() == call.signs.size()) return test.names;
  Strings names;
  for (size_t i = 0; target_.entry.function && i < call.signs.size(); ++i) {
    const std::string& name = target_.entry.function->parameters[i].name;
    names.push_back(name.empty() ? fmt::format("argument_{}", i + 1) : name);
  }
  return names;
}

}  // namespace judge::adapter
