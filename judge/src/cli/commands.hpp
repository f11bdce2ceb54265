#pragma once

namespace judge {

// Returns the exit code.
int run_command(int argc, char** argv);

}  // namespace judge
