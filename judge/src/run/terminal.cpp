#include "run/terminal.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "run/start.hpp"

namespace judge {

void run_in_terminal(const Command& command) {
  const std::vector<char*> arguments = arguments_of(command), environment = environment_of(command);
  const auto before = std::signal(SIGINT, SIG_IGN);  // Ctrl-C is meant for that program
  const pid_t child = fork();
  if (child == 0) {
    for (const int signal : {SIGINT, SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_DFL);
    if (chdir(command.folder.c_str()) == 0)
      execve(arguments[0], arguments.data(), environment.data());
    _exit(127);
  }
  if (child < 0) throw Error("cannot start {}: {}", arguments[0], std::strerror(errno));
  waitpid(child, nullptr, 0);
  std::signal(SIGINT, before);
}

}  // namespace judge
