#include "adapter/harness.hpp"

#include <algorithm>

#include "adapter/answers.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

constexpr std::string_view kRefusal = "leetcode driver: ";
constexpr int kRefusalCode = 97;
constexpr size_t kLongPrint = 32 << 10;         // bytes, which is all that a run keeps
constexpr std::int64_t kMostKept = 256 * kMiB;  // of parsed cases

const std::vector<Calls>& calls_of(const CaseRun& run) {
  return std::any_cast<const std::shared_ptr<const Requests>&>(run.prepared)->calls;
}

// As LeetCode shows it, or as words where the cases are words.
std::string shown_result(const Returned& returned, const Plan& plan, const Rules& rules) {
  const std::string text = json_of(returned.value, has_tolerance(rules));
  return plan.counts_inputs ? join(split(text, "[],"), " ") : text;
}

}  // namespace

Calls CallHarness::calls_for(const std::string& input) const {
  return calls_with(values_in(input), entry_, declared_.syntax);
}

std::optional<Returned> CallHarness::read(const std::string& line, const Calls& calls) const {
  return read_returned(line, calls, !entry_.function, declared_.syntax);
}

Request CallHarness::request_for(const std::string& input) const {
  Request request{calls_for(input), ""};
  request.line = line_of(request.calls, declared_);
  return request;
}

Reply CallHarness::reply_in(const std::string& line, const Request& request,
                            const std::string& answer, const Plan& plan) const {
  try {
    const std::optional<Returned> returned = read(line, request.calls);
    if (!returned || !returned->other_kind.empty()) return {};
    Reply reply{shown_result(*returned, plan, plan.model.rules), true, returned->seconds};
    if (answer.empty()) return reply;
    const std::string right = expected(answer);
    reply.is_right =
        reply.shown == right || (plan.counts_inputs ? split(reply.shown) == split(right)
                                                    : is_answer(right, *returned, plan));
    return reply;
  } catch (const leetcode::BadValue&) {
    return {};
  }
}

// A case is run alone, and twice more with the others, but it is parsed only once.
std::shared_ptr<const Requests> CallHarness::requests_in(std::string text) const {
  const std::string key = digest({text});
  if (const std::lock_guard guard(lock_); parsed_.contains(key)) return parsed_.at(key);
  const auto requests = std::make_shared<Requests>();
  for (const std::string& input : inputs_in(std::move(text)))
    requests->lines += line_of(requests->calls.emplace_back(calls_for(input)), declared_);
  const std::lock_guard guard(lock_);
  parsed_bytes_ += std::ssize(requests->lines);
  if (parsed_bytes_ <= kMostKept) parsed_[key] = requests;
  return requests;
}

void CallHarness::prepare(CaseRun& run) const {
  // Kattis's default of any letter case is not for LeetCode's values.
  if (!run.plan.counts_inputs) run.test.rules.case_sensitive = !run.plan.ignores_case;
  const Case& test = run.test;
  const auto given = static_cast<std::int64_t>(fs::file_size(test.input));
  check_size(test.input, given, leetcode::kLargestCase);
  std::shared_ptr<const Requests> requests;
  try {
    run.prepared = requests = requests_in(read_file(test.input, leetcode::kLargestCase));
  } catch (const Error& fault) {
    throw Error("{}: {}", run.origin, fault.what());
  }
  write_anew(run.command.input = run.scratch / "calls", requests->lines);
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
    take_results(run, ended, outcome);
  } catch (const Error& fault) {
    throw Error("{}: {}", run.origin, fault.what());
  }
}

// Leaves in the output one line for each input.
void CallHarness::take_results(const CaseRun& run, const Run& ended, Outcome& outcome) const {
  const std::vector<Calls>& requests = calls_of(run);
  const Strings written = split(read_file(run.command.output, 2048 * kMiB), "\n");
  std::optional<Returned> last;
  std::string output, fault = "the program ended before the solution returned";
  bool is_bad = false;
  double seconds = 0;
  size_t done = 0;
  for (; done < std::min(requests.size(), written.size()); ++done) {
    try {
      last = read(written[done], requests[done]);
    } catch (const leetcode::BadValue& bad) {
      std::tie(is_bad, fault) = std::pair(true, bad.what());
      break;
    }
    if (!last) break;
    seconds += last->seconds;
    output += shown_result(*last, run.plan, run.test.rules) + "\n";
    if (last->other_kind.empty()) continue;
    fault = "it returns " + last->other_kind;
    break;
  }
  write_anew(run.command.output, output);
  if (run.plan.counts_inputs && done < requests.size())
    outcome.failing_part =
        "1\n" + inputs_in(read_file(run.test.input, leetcode::kLargestCase))[done];
  if (!outcome.passed()) return;
  if (done < requests.size()) {
    outcome.evidence.crashed = is_bad;
    outcome.reject(fault);
    return;
  }
  for (const std::string& type : last ? last->sequences : Strings{})
    outcome.remarks.doubt(
        fmt::format("a {} was returned and judged as a list, but LeetCode may refuse it", type),
        "return a list");
  if (std::min(ended.usage.cpu_ms / 1000, seconds) > run.limits.seconds) {
    outcome =
        outcome_of(run.test, run.program, {Ending::cpu_limit, 0, ended.usage, ended.messages});
  } else if (std::ssize(output) > run.limits.output + 1) {
    outcome = outcome_of(run.test, run.program, {Ending::output_limit, 0, ended.usage, ""});
  } else if (run.plan.counts_inputs) {
    Harness::check(run, ended, outcome);
  } else if (last && !run.test.answer.empty() && !run.plan.has_checker()) {
    const Calls& calls = requests[0];
    check_answer(run, calls, names_in(run.test, calls.back()), declared_.syntax, *last, outcome);
  }
}

fs::path CallHarness::shown_input(const CaseRun& run) const {
  if (!entry_.function || run.plan.counts_inputs) return run.test.input;
  const Call& call = calls_of(run)[0].back();
  const Strings names = names_in(run.test, call);
  std::string text;
  for (size_t i = 0; i < names.size(); ++i) text += names[i] + " = " + call.arguments[i] + "\n";
  write_anew(run.scratch / "named", text);
  return run.scratch / "named";
}

// The examples' names win over the solution's.
Strings CallHarness::names_in(const Case& test, const Call& call) const {
  if (test.names.size() == call.signs.size()) return test.names;
  Strings names;
  for (size_t i = 0; entry_.function && i < call.signs.size(); ++i) {
    const std::string& name = entry_.function->parameters[i].name;
    names.push_back(name.empty() ? fmt::format("argument_{}", i + 1) : name);
  }
  return names;
}

}  // namespace judge::adapter
