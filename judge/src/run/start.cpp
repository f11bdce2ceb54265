#include "run/start.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstring>

#include "run/system.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX asks for it

namespace judge {
namespace {

std::vector<char*> pointers(const Strings& strings) {
  std::vector<char*> list;
  list.reserve(strings.size() + 1);
  for (const std::string& text : strings) list.push_back(const_cast<char*>(text.c_str()));
  return list;
}

// Shares the supervisor's memory until exec, so it makes system calls and nothing else.
[[noreturn]] void become(const Command& command, char* const* arguments, char* const* environment,
                         const Descriptors& ends) {
  setsid();
  sys::die_with_parent();
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_DFL);
  const auto memory = static_cast<double>(command.limits.memory);
  set_limit(RLIMIT_CPU,
            std::ceil(command.limits.seconds * command.limits.cases + memory / kRunawayGrowth) + 1);
  if (command.kind != ProcessKind::tool) {
    set_limit(RLIMIT_STACK, memory);
    set_limit(RLIMIT_FSIZE, std::max(memory, static_cast<double>(command.limits.output) + 1));
  }
  const int input =
      ends.input >= 0 ? ends.input : open(command.input.c_str(), O_RDONLY | O_CLOEXEC);
  if (dup2(input, STDIN_FILENO) >= 0 && dup2(ends.output, STDOUT_FILENO) >= 0 &&
      dup2(ends.messages, STDERR_FILENO) >= 0 && chdir(command.folder.c_str()) == 0) {
    if (command.kind == ProcessKind::sanitized) sys::fix_addresses();
    if (command.kind == ProcessKind::native) {
      sys::limit_allocations(command.limits.memory);
      sys::be_traced();
    }
    execve(arguments[0], arguments, environment);
  }
  const char* cause = std::strerror(errno);
  _exit(write(ends.failure, cause, std::strlen(cause)) < 0 ? 126 : 127);
}

}  // namespace

void set_limit(int resource, double value) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(static_cast<rlim_t>(value), limit.rlim_max);
  setrlimit(resource, &limit);
}

std::vector<char*> arguments_of(const Command& command) {
  std::vector<char*> arguments = pointers(command.arguments);
  arguments.push_back(nullptr);
  return arguments;
}

std::vector<char*> environment_of(const Command& command) {
  std::vector<char*> environment = pointers(command.environment);
  std::erase_if(environment, [](const char* setting) { return !std::strchr(setting, '='); });
  for (char** inherited = environ; *inherited; ++inherited) {
    const std::string_view name(*inherited, std::strcspn(*inherited, "="));
    const auto replaces = [&](std::string_view setting) {
      const std::string_view own = setting.substr(0, setting.find('='));
      return own.ends_with('*') ? name.starts_with(own.substr(0, own.size() - 1)) : name == own;
    };
    if (std::none_of(command.environment.begin(), command.environment.end(), replaces))
      environment.push_back(*inherited);
  }
  environment.push_back(nullptr);
  return environment;
}

pid_t start(const Command& command, const Descriptors& descriptors) {
  const std::vector<char*> arguments = arguments_of(command), environment = environment_of(command);
  const pid_t child = KMP_FORK();
  if (child == 0) become(command, arguments.data(), environment.data(), descriptors);
  if (child < 0) throw Error("cannot start a process: {}; try fewer --jobs", std::strerror(errno));
  return child;
}

}  // namespace judge
