// Runs commands under their limits. Only for a supervisor: a small, single-threaded process.
#pragma once
#include "base/command.hpp"

namespace judge {

void become_supervisor();

// One command, or a solution and then its interactor. Gives up early if `lifeline` becomes
// readable. Either way, nothing is left running.
Dialogue supervise(const std::vector<Command>& commands, int lifeline);

}  // namespace judge
