// What a stage asks to have run, and what came of it.
#pragma once
#include <cstdint>
#include <functional>

#include "base/error.hpp"

namespace judge {

struct Limits {
  double seconds = 0;       // of CPU time
  std::int64_t memory = 0;  // bytes, as is the output
  std::int64_t output = 0;
  // If more, the time starts again after each line of output, and the whole run gets that many
  // times as much.
  int cases = 1;
  bool aborts = false;  // at the time limit it first gets SIGABRT, so that it can say where it is
};

// For compilers, checkers and generators: only there to stop a runaway.
constexpr Limits kToolLimits{120, std::int64_t{4} << 30, std::int64_t{1} << 30};

enum class ProcessKind {
  tool,       // keeps the judge's own stack limit
  guest,      // the stack may grow to the memory limit
  sanitized,  // also, its global arrays count in full
  native,     // also, one request for more than the memory limit ends it, even on the stack
};

struct Command {
  Strings arguments{};    // the first is the program's path; no shell is involved
  Strings environment{};  // NAME=value is added to the judge's own; NAME or START* is taken out
  fs::path folder = ".";
  fs::path input = "/dev/null";
  fs::path output{};  // if empty, standard output joins Run::messages
  Limits limits = kToolLimits;
  ProcessKind kind = ProcessKind::tool;
  int success = 0;  // for an interactor: any other ending stops the solution too
};

enum class Ending {
  exited,
  signalled,
  cpu_limit,
  wall_limit,
  memory_limit,
  stack_limit,
  static_limit,
  output_limit
};

struct Usage {
  double cpu_ms = 0, wall_ms = 0;
  std::int64_t memory_kib = 0;
};

struct Run {
  Ending ending = Ending::exited;
  int code = 0;  // the exit code or the signal
  Usage usage;
  std::string messages;    // the start and the end of standard error
  bool read_input = true;  // some of it, through the standard input that it was given

  bool succeeded() const { return ending == Ending::exited && code == 0; }
  // Such as "exit code 3" or "SIGSEGV".
  std::string describe() const;
};

// A solution and an interactor, each reading what the other writes.
struct Dialogue {
  Run solution, interactor;
  bool interactor_first = false;  // to end
  std::string last_lines;         // each starts with "0 " for the solution, or "1 "
};

using Launch = std::function<Run(const Command&)>;

}  // namespace judge
