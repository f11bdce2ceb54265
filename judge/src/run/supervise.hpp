// Runs one command under its limits. Only for a supervisor: a small, single-threaded process.
#pragma once
#include "base/command.hpp"

namespace judge {

void become_supervisor();

// Gives up early if `lifeline` becomes readable. Either way, nothing is left running.
Run supervise(const Command& command, int lifeline);

}  // namespace judge
