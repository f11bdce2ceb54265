#include "base/command.hpp"

#include <csignal>
#include <map>

namespace judge {

std::string Run::describe() const {
  static const std::map<int, std::string> signals{
      {SIGABRT, "SIGABRT"}, {SIGALRM, "SIGALRM"}, {SIGBUS, "SIGBUS"},   {SIGFPE, "SIGFPE"},
      {SIGHUP, "SIGHUP"},   {SIGILL, "SIGILL"},   {SIGINT, "SIGINT"},   {SIGKILL, "SIGKILL"},
      {SIGPIPE, "SIGPIPE"}, {SIGSEGV, "SIGSEGV"}, {SIGTERM, "SIGTERM"}, {SIGTRAP, "SIGTRAP"}};
  switch (ending) {
    case Ending::exited:
      return fmt::format("exit code {}", code);
    case Ending::signalled:
      return signals.contains(code) ? signals.at(code) : fmt::format("signal {}", code);
    case Ending::cpu_limit:
      return "over the CPU time limit";
    case Ending::wall_limit:
      return "asleep or blocked past the wall-clock limit";
    case Ending::memory_limit:
      return "over the memory limit";
    case Ending::stack_limit:
      return "its stack is over the memory limit: a large local array, or a deep recursion";
    case Ending::static_limit:
      return "its global arrays alone are over the memory limit";
    case Ending::output_limit:
      return "over the output limit";
  }
  return "";
}

}  // namespace judge
