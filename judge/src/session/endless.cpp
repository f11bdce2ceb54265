#include "session/endless.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "check/sanitizers.hpp"

namespace judge {

constexpr size_t kShortInput = 100;   // bytes, on which a solution that is only slow still ends
constexpr double kLoopSeconds = 0.5;  // until such a run is stopped

// Python's driver and AddressSanitizer name the line when they get SIGABRT.
void locate_loop(const BuiltSolution& solution, Outcome& outcome, Resources& resources) {
  const Program& program = solution.program;
  if (solution.mode.called.empty() || outcome.verdict() != Verdict::TLE ||
      outcome.input_size >= kShortInput ||
      (program.checks == Checks::none && !has(program.language->extensions, ".py")))
    return;
  const auto found = std::ranges::find(solution.cases, outcome.name, &Case::name);
  Case test = found == solution.cases.end() ? solution.plan->model : *found;
  test.answer.clear();
  if (!outcome.failing_part.empty())
    write_anew(test.input = resources.scratch("loop.in"), outcome.failing_part);
  Command command = start_case(solution, program, false, test, resources).command;
  command.limits.seconds = kLoopSeconds;
  command.limits.aborts = true;
  set_up(program, command, {}, resources);
  const Run run = resources.runner.run(command);
  const SourceLine line = failing_line(program.relocated(run.messages), program.sources);
  if (line.place.empty() || run.usage.cpu_ms < kLoopSeconds * 1000) return;
  // Elsewhere a short input may hold a large number, so the solution may be only slow.
  if (solution.plan->takes_functions) outcome.reason = "it does not end on this small input";
  outcome.reason += "; it was running at " + line.place;
  outcome.display.location = line.place + ": " + line.code;
}

}  // namespace judge
