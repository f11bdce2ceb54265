#pragma once
#include <sys/types.h>

#include "base/command.hpp"

namespace judge {

// Past the time limit, a program may go on while its memory grows by this many bytes a CPU second.
// So one that allocates without end gets MLE even where fresh pages are slow to come by.
constexpr double kRunawayGrowth = 32 << 20;

// The child's ends of its pipes. With no `input` it reads Command::input.
struct Descriptors {
  int input, output, messages;
  int failure;  // is told why, if the program cannot be started
};

// Starts the command under its limits, in a session of its own.
pid_t start(const Command& command, const Descriptors& descriptors);

void set_limit(int resource, double value);

// As execve takes them. They point into the command.
std::vector<char*> arguments_of(const Command& command);
std::vector<char*> environment_of(const Command& command);

}  // namespace judge
