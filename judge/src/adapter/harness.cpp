#include "adapter/harness.hpp"

#include "adapter/answers.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

constexpr std::string_view kRefusal = "leetcode driver: ";
constexpr int kRefusalCode = 97;

}  // namespace

void CallHarness::prepare(CaseRun& case_run) const {
  const Case& test = case_run.test;
  const auto given = static_cast<std::int64_t>(fs::file_size(test.input));
  check_size(test.input, given, kLargestCase);
  try {
    write_anew(case_run.command.input = case_run.scratch / "calls",
               line_of(calls_in(test.input, entry_), declared_));
  } catch (const Error& fault) {
    throw Error("{}: {}", case_run.origin, fault.what());
  }
  // On a large case the driver's own time is not held against the solution. It also writes more
  // than the answer: the arguments, the links of nodes, and every digit of a fraction.
  const std::int64_t bytes = given + (test.answer.empty() ? 0 : fs::file_size(test.answer));
  if (bytes >= kMiB / 4) case_run.command.limits.seconds += 0.5 + 0.25 * bytes / kMiB;
  case_run.command.limits.output += 1024 + 16 * bytes;
}

void CallHarness::check(const CaseRun& case_run, const Run& run, Outcome& outcome) const {
  try {
    const size_t mark = run.messages.rfind(kRefusal);
    if (run.code == kRefusalCode && mark != std::string::npos)
      throw Error("{}", join(split(run.messages.substr(mark + kRefusal.size())), " "));
    take_result(case_run, run, outcome);
  } catch (const BadValue& fault) {
    outcome.verdict = Verdict::RE;
    outcome.reason = fault.what();
  } catch (const Error& fault) {
    throw Error("{}: {}", case_run.origin, fault.what());
  }
}

void CallHarness::take_result(const CaseRun& case_run, const Run& run, Outcome& outcome) const {
  const fs::path& output = case_run.command.output;
  const std::string line = read_file(output, 2048 * kMiB);
  write_anew(output, "");  // a report shows no half of a driver's line
  if (outcome.verdict != Verdict::AC) return;
  const std::vector<Call> calls = calls_in(case_run.test.input, entry_);
  const std::optional<Returned> result = read_returned(line, calls, entry_, declared_.syntax);
  if (!result) return outcome.reject("the program ended before the method returned");
  const std::string text = json_of(result->value, has_tolerance(case_run.test.rules));
  write_anew(output, text + "\n");
  for (const std::string& type : result->sequences)
    outcome.notes.push_back(fmt::format(
        "a {} was returned and judged as a list; LeetCode may refuse it, so return a list", type));
  if (std::min(run.usage.cpu_ms / 1000, result->seconds) > case_run.limits.seconds) {
    outcome = outcome_of(case_run.test, case_run.program,
                         {Ending::cpu_limit, 0, run.usage, run.messages});
  } else if (std::ssize(text) > case_run.limits.output) {
    outcome = outcome_of(case_run.test, case_run.program, {Ending::output_limit, 0, run.usage, ""});
  } else if (!case_run.test.answer.empty() && !case_run.plan.has_checker()) {
    check_answer(case_run, calls, names_in(case_run.test, calls.back()), declared_.syntax, *result,
                 outcome);
  }
}

fs::path CallHarness::shown_input(const CaseRun& case_run) const {
  if (!entry_.method) return case_run.test.input;
  const Call call = calls_in(case_run.test.input, entry_).back();
  const Strings names = names_in(case_run.test, call);
  std::string text;
  for (size_t i = 0; i < names.size(); ++i) text += names[i] + " = " + call.arguments[i] + "\n";
  write_anew(case_run.scratch / "named", text);
  return case_run.scratch / "named";
}

// The examples' names win over the solution's.
Strings CallHarness::names_in(const Case& test, const Call& call) const {
  if (test.names.size() == call.signs.size()) return test.names;
  Strings names;
  for (size_t i = 0; entry_.method && i < call.signs.size(); ++i) {
    const std::string& name = entry_.method->parameters[i].name;
    names.push_back(name.empty() ? fmt::format("argument_{}", i + 1) : name);
  }
  return names;
}

}  // namespace judge::leetcode
