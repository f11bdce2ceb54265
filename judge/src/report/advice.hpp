// The lines below a failure that say what to do next.
#pragma once
#include "report/report.hpp"
#include "session/debugger.hpp"

namespace judge {

// The case's hint, or how many small inputs fail and what they have in common.
std::string hint_line(const Outcome& failure);
// The problem's next step as a command to paste. It may be empty.
std::string next_step_command(const Outcome& failure, const Invocation& invocation);
std::string rerun_command(const SolutionResult& solution, const Outcome& outcome,
                          const Invocation& invocation);
// The hint and the next step.
std::string advice_lines(const Outcome& failure, const Invocation& invocation);

// If the smallest failing input is long. `shorter_pass` is whether a shorter one is known to pass.
std::string long_inputs_line(const Outcome& smallest, bool shorter_pass);

// If the solution fails only by its time, and only on long inputs.
std::string slow_line(const SolutionResult& solution);

// Each doubt, and then its fix. They end a report, so the last line says what to do.
std::string doubt_lines(const Remarks& remarks);

// How to use the debugger that opens, or else how to repeat the run by hand.
std::string reproduction_lines(const Reproduction& reproduction);

}  // namespace judge
