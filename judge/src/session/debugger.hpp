// One case of a solution, made ready to be run by hand.
#pragma once
#include "session/resources.hpp"

namespace judge {

struct Reproduction {
  Command run;  // its folder and its input stay in the cache
  // In C and C++, a command that opens the debugger on that run, stopped in the user's own code.
  std::optional<Command> debugger{};
};

// Any `part` replaces the case's input. `debugger` is gdb or lldb, or else either is taken.
// With `calls`, as an Outcome has them, the earlier cases are run too.
Reproduction reproduce(const fs::path& file, const LoadedProblem& task, Case test,
                       const std::string& part, const std::string& calls,
                       const std::string& debugger, Resources& resources);

}  // namespace judge
