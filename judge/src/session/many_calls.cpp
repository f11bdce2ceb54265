#include "session/many_calls.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "session/case_run.hpp"

namespace judge {
namespace {

constexpr std::int64_t kMostInput = 32 * kMiB;  // for one process, since a driver may hold it all
constexpr std::int64_t kMoreOutput = 256 * kMiB;

// Returns the end of the calls that it has given to the command.
size_t write_calls(const Program& program, const ManyCalls& calls, size_t start, Command& command,
                   Resources& resources) {
  const fs::path input = resources.scratch("many.in");
  fs::remove(input);
  Writer lines(input);
  Limits limits;
  std::int64_t size = 0, all_output = 0;
  size_t stop = start;
  for (; stop < calls.count && size < kMostInput; ++stop) {
    const CallLine call = calls.call_at(stop);
    lines.write(call.line);
    size += std::ssize(call.line);
    all_output += call.limits.output;
    limits = {std::max(limits.seconds, call.limits.seconds),
              std::max(limits.memory, call.limits.memory),
              std::max(limits.output, call.limits.output)};
  }
  lines.close();
  limits.output = std::min(all_output, limits.output + kMoreOutput);
  // AddressSanitizer does not start unless the stack has whole pages.
  limits.memory = 2 * limits.memory + (4 * size / kMiB + 1) * kMiB;
  limits.seconds += static_cast<double>(size) / kMostInput;  // to read it
  limits.cases = static_cast<int>(stop - start);
  if (calls.pause_after > 0)
    limits.cases =
        std::min(limits.cases, 1 + static_cast<int>(std::ceil(calls.pause_after / limits.seconds)));
  command = program.command(limits);
  command.input = input;
  command.output = resources.scratch("many.out");
  set_up(program, command, {}, resources);
  return stop;
}

// Whether the process ended because of all its calls together.
bool is_used_up(const Program& program, const Limits& limits, const Run& run) {
  const double milliseconds =
      run.ending == Ending::wall_limit ? run.usage.wall_ms : run.usage.cpu_ms;
  return run.ending == Ending::memory_limit || run.ending == Ending::output_limit ||
         milliseconds >= limits.seconds * limits.cases * 1000 ||
         std::ranges::any_of(program.memory.signs,
                             [&](const std::string& sign) { return contains(run.messages, sign); });
}

}  // namespace

CallsMade make_calls(const Program& program, const ManyCalls& calls, Resources& resources) {
  CallsMade made;
  while (made.done < calls.count && (made.done == 0 || calls.goes_on(made))) {
    Command command;
    const size_t stop = write_calls(program, calls, made.start = made.done, command, resources);
    const Run& run = made.run = resources.runner.run(command);
    made.input = resources.scratch("many.in");
    made.usage = {made.usage.cpu_ms + run.usage.cpu_ms, made.usage.wall_ms + run.usage.wall_ms,
                  std::max(made.usage.memory_kib, run.usage.memory_kib)};
    for (Reader written(command.output); made.done < stop; ++made.done) {
      std::string line = written.take_line();
      if (!line.ends_with('\n')) break;
      line.pop_back();
      if (!calls.take(made.done, line)) return made;
    }
    if (made.done < stop && (made.done == made.start || !is_used_up(program, command.limits, run)))
      break;
  }
  return made;
}

}  // namespace judge
