// A program that the user works with, such as a debugger.
#pragma once
#include "base/command.hpp"

namespace judge {

// It gets the judge's own standard streams and no limits. Returns when it has ended.
void run_in_terminal(const Command& command);

}  // namespace judge
