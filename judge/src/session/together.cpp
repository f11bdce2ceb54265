#include "session/together.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/list_run.hpp"

namespace judge {
namespace {

constexpr int kRepeats = 3;       // of a failure, before kept state is blamed
constexpr size_t kMostPairs = 8;  // tried for a short way to repeat a failure

// One build of the solution on all the cases, and then on all of them again.
Outcome judge_twice(const BuiltSolution& solution, const Checkers& checkers,
                    const std::vector<Case>& cases, const Program& program, bool relaxed,
                    Resources& resources) {
  const auto case_at = [&](size_t place) {
    return start_case(solution, program, relaxed, cases[place % cases.size()], resources);
  };
  Outcome passed, last;
  const auto call_at = [&](size_t place) {
    const CaseRun case_run = case_at(place);
    const Limits& limits = case_run.command.limits;
    return CallLine{read_file(case_run.command.input, 1024 * kMiB),
                    {limits.seconds, case_run.limits.memory, limits.output}};
  };
  const auto take = [&](size_t place, const std::string& line) {
    last = outcome_of_line(solution, checkers, case_at(place), line, {}, resources);
    return last.passed();
  };
  const auto goes_on = [&](const CallsMade&) {
    passed.remarks.doubt(
        "the cases did not fit in the memory of one process, so they were run in several, and "
        "state that is kept over all of them was not checked",
        "free what each call allocates, or add --plain (PLAIN=1) to run each case alone");
    return true;
  };
  const CallsMade made = make_calls(program, {2 * cases.size(), call_at, take, goes_on}, resources);
  passed.usage.cpu_ms = made.usage.cpu_ms;
  if (made.done == 2 * cases.size()) return passed;
  if (last.passed())
    last = outcome_of_line(solution, checkers, case_at(made.done), "", made.run, resources);
  last.passes_alone = made.done > made.start;
  last.usage = made.run.usage;
  Reader calls(made.input);
  for (size_t i = made.start; i <= made.done; ++i) last.calls += calls.take_line();
  return last;
}

}  // namespace

Outcome outcome_of_line(const BuiltSolution& solution, const Checkers& checkers,
                        const CaseRun& case_run, const std::string& line, Run run,
                        Resources& resources) {
  write_anew(case_run.command.output, line);
  // The process's time is not this case's. The runner has held each line to the limit, in CPU time.
  if (!line.empty()) run = {};
  return end_case(solution, checkers, case_run, run,
                  outcome_of(case_run.test, case_run.program, run), resources);
}

Outcome passes_alone(Outcome failure, bool repeats) {
  if (!repeats && failure.verdict() == Verdict::TLE) {
    Outcome passed;
    passed.remarks.note(
        failure.name +
        " was over the time limit once when it ran with other cases, but not every time");
    return passed;
  }
  failure.passes_alone = repeats;
  failure.display.hint.clear();
  failure.display.next_step.clear();
  failure.reason = repeats
                       ? fmt::format(
                             "this case passes alone, and fails after {} in one process: {}. State "
                             "is kept from an earlier case, as it is on LeetCode; the usual causes "
                             "are a global variable, a static variable and a class attribute",
                             failure.fails_with == Strings{failure.name} ? "a first run of itself"
                                                                         : "other cases",
                             failure.reason)
                       : failure.reason +
                             ". It does not fail every time, so the result depends on chance, such "
                             "as random numbers or memory that was never set";
  return failure;
}

Outcome judge_together(const BuiltSolution& solution, const Checkers& checkers,
                       const std::vector<Case>& cases, Resources& resources) {
  const auto judge = [&](const std::vector<Case>& some) {
    return retry_without_sanitizers(solution, [&](const Program& program, bool relaxed) {
      return judge_twice(solution, checkers, some, program, relaxed, resources);
    });
  };
  Outcome failure = judge(cases);
  if (failure.passed()) return failure;
  // It is tried after each of the cases just before it, and after itself.
  const size_t count = cases.size(),
               own = std::ranges::find(cases, failure.name, &Case::name) - cases.begin();
  const size_t pairs = failure.verdict() == Verdict::TLE ? 0 : std::min(count - 1, kMostPairs);
  failure.fails_with = count == 1 ? Strings{failure.name} : Strings{};
  std::vector<Case> shown = cases;
  for (size_t back = 1; back <= pairs + 1 && failure.fails_with->empty(); ++back) {
    const size_t other = back > pairs ? own : (own + count - back) % count;
    std::vector<Case> few{cases[std::min(own, other)]};
    if (other != own) few.push_back(cases[std::max(own, other)]);
    const Outcome again = judge(few);
    if (again.name != failure.name) continue;
    failure = again;
    shown = few;
    failure.fails_with.emplace();
    for (const Case& test : few) failure.fails_with->push_back(test.name);
  }
  // State is to blame only if the failure repeats after other cases, and never happens alone.
  bool repeats = failure.passes_alone;
  for (int i = 1; i < kRepeats && repeats; ++i) {
    Outcome alone = judge_case(solution, checkers, cases[own], resources);
    if (!alone.passed()) {
      alone.reason += ". It does not fail every time";
      return alone;
    }
    const Outcome again = judge(shown);
    repeats = again.name == failure.name && again.passes_alone;
  }
  return passes_alone(failure, repeats);
}

Outcome first_failure(const BuiltSolution& solution, const Checkers& checkers,
                      const std::vector<Case>& cases, Resources& resources) {
  const bool shares = solution.mode.shares_process;
  size_t start = 0;
  if (shares && !solution.plan->has_checker()) {
    const InputList list = list_of_cases(solution, cases);
    ListRun run(solution, solution.program, false, list, 1, resources);
    run.finish();
    // The process may use more memory than one case.
    if (run.usage().memory_kib * 1024 <= limits_for(solution, solution.plan->model, false).memory)
      start = run.first_failure();
  }
  Outcome last;
  if (start == cases.size()) return last;
  for (size_t i = start; i < cases.size() && last.passed(); ++i) {
    const Remarks earlier = last.remarks;
    last = judge_case(solution, checkers, cases[i], resources);
    last.remarks.add(earlier);
  }
  if (!last.passed() || !shares) return last;
  Outcome together = judge_together(solution, checkers, cases, resources);
  together.remarks.add(last.remarks);
  return together;
}

}  // namespace judge
