#include "session/together.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::int64_t kMostInput = 32 * kMiB;  // for one process, since a driver may hold it all
constexpr int kRepeats = 3;                     // of a failure, before kept state is blamed
constexpr size_t kMostPairs = 8;                // tried for a short way to repeat a failure

class Rounds {
 public:
  Rounds(const BuiltSolution& solution, const Checkers& checkers, const std::vector<Case>& cases,
         const Program& program, bool relaxed, Resources& resources)
      : solution_(solution),
        checkers_(checkers),
        cases_(cases),
        program_(program),
        relaxed_(relaxed),
        resources_(resources) {}

  Outcome judge() {
    Outcome passed;
    for (size_t next = 0; next < 2 * cases_.size();) {
      if (next > 0)
        passed.remarks.doubt(
            "the cases did not fit in the memory of one process, so they were run in several, and "
            "state that is kept over all of them was not checked",
            "free what each call allocates, or add --plain (PLAIN=1) to run each case alone");
      const size_t start = next;
      const Command command = command_from(start);
      const Run run = resources_.runner.run(command);
      for (Reader lines(command.output); next < start + command.limits.cases; ++next) {
        Outcome outcome = outcome_of_line(solution_, checkers_, case_at(next), lines.take_line(),
                                          run, resources_);
        // What earlier cases did not free is not held against this one.
        if (outcome.verdict() == Verdict::MLE && next > start) break;
        if (outcome.passed()) continue;
        outcome.passes_alone = next > start;
        outcome.usage = run.usage;
        Reader calls(command.input);
        for (size_t i = start; i <= next; ++i) outcome.calls += calls.take_line();
        return outcome;
      }
      passed.usage.cpu_ms += run.usage.cpu_ms;
    }
    return passed;
  }

 private:
  CaseRun case_at(size_t place) const {
    return start_case(solution_, program_, relaxed_, cases_[place % cases_.size()], resources_);
  }

  Command command_from(size_t start) const {
    const fs::path input = resources_.scratch("together.in");
    Writer lines(input);
    Limits limits{.cases = 0};
    std::int64_t size = 0;
    for (; start + limits.cases < 2 * cases_.size() && size < kMostInput; ++limits.cases) {
      const CaseRun case_run = case_at(start + limits.cases);
      const std::string line = read_file(case_run.command.input, 1024 * kMiB);
      lines.write(line);
      size += std::ssize(line);
      limits.seconds = std::max(limits.seconds, case_run.command.limits.seconds);
      limits.memory = std::max(limits.memory, case_run.limits.memory);
      limits.output += case_run.command.limits.output;
    }
    lines.close();
    limits.memory = 2 * limits.memory + 4 * size;
    limits.seconds += static_cast<double>(size) / kMostInput;  // to read it
    Command command = program_.command(limits);
    command.input = input;
    command.output = resources_.scratch("together.out");
    set_up(program_, command, {}, resources_);
    return command;
  }

  const BuiltSolution& solution_;
  const Checkers& checkers_;
  const std::vector<Case>& cases_;
  const Program& program_;
  bool relaxed_;
  Resources& resources_;
};

}  // namespace

Outcome outcome_of_line(const BuiltSolution& solution, const Checkers& checkers,
                        const CaseRun& case_run, const std::string& line, Run run,
                        Resources& resources) {
  write_anew(case_run.command.output, line);
  // The process's time is not this case's. The runner has held each line to the limit, in CPU time.
  if (line.ends_with('\n')) run = {};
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
      return Rounds(solution, checkers, some, program, relaxed, resources).judge();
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

}  // namespace judge
