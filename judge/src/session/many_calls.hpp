// The one place where many calls are made in one process. Each has a line of the driver's input,
// and a line of its output.
#pragma once
#include "session/resources.hpp"

namespace judge {

struct CallLine {
  std::string line;  // with its line end
  Limits limits;
};

struct CallsMade {
  size_t done = 0;   // the calls whose lines were taken
  size_t start = 0;  // the first call of the last process
  Run run{};         // of that process
  fs::path input{};  // of that process, until this worker makes other calls
  Usage usage{};     // of all the processes
};

struct ManyCalls {
  size_t count;
  std::function<CallLine(size_t place)> call_at;
  // Gets each whole line that the driver wrote, and says whether to go on.
  std::function<bool(size_t place, const std::string& line)> take;
  // Is asked before each new process. There is one if the last ran out of memory or of output,
  // since what earlier calls have left is not held against a later one.
  std::function<bool(const CallsMade&)> goes_on;
  double pause_after = 0;  // seconds; if they are given, a process also ends about then
};

// Stops at the first call that `take` rejects, or that does not return.
CallsMade make_calls(const Program& program, const ManyCalls& calls, Resources& resources);

}  // namespace judge
