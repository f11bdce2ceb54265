#include "run/runner.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>

#include "base/strings.hpp"
#include "base/workers.hpp"
#include "run/supervise.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

constexpr int kMostStarts = 20;

// A message is a fixed part, then strings that each end in a zero byte. A reply has one string,
// which may hold zeros. A dialogue is two requests, and two replies and a third with its lines.
struct CommandHeader {
  Limits limits;
  ProcessKind kind;
  int success;
  size_t arguments;
  bool has_partner;
};
struct Reply {
  bool failed;
  Ending ending;
  int code;
  Usage usage;
  bool read_input = true;
};

bool transfer(const auto& call, int socket, char* bytes, size_t size) {
  while (size > 0) {
    const ssize_t count = call(socket, bytes, size);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return false;
    bytes += count;
    size -= count;
  }
  return true;
}

template <class Fixed>
struct Header {
  Fixed fixed;
  size_t size;
};

template <class Fixed>
bool send(int socket, const Fixed& fixed, std::string text) {
  const Header<Fixed> header{fixed, text.size()};
  text.insert(0, reinterpret_cast<const char*>(&header), sizeof header);
  return transfer(::write, socket, text.data(), text.size());
}

template <class Fixed>
bool receive(int socket, Fixed& fixed, std::string& text) {
  Header<Fixed> header{};
  if (!transfer(::read, socket, reinterpret_cast<char*>(&header), sizeof header)) return false;
  fixed = header.fixed;
  text.resize(header.size);
  return transfer(::read, socket, text.data(), text.size());
}

std::string pack(const Command& command) {
  std::string text;
  for (const Strings& part : {Strings{command.folder, command.input, command.output},
                              command.arguments, command.environment}) {
    for (const std::string& item : part) text.append(item.c_str(), std::strlen(item.c_str()) + 1);
  }
  return text;
}

Command unpack(const CommandHeader& request, const std::string& text) {
  Strings items;
  for (size_t at = 0; at < text.size(); at += items.back().size() + 1)
    items.emplace_back(&text[at]);
  const auto arguments = items.begin() + 3,
             environment = arguments + static_cast<long>(request.arguments);
  return {{arguments, environment},
          {environment, items.end()},
          items[0],
          items[1],
          items[2],
          request.limits,
          request.kind,
          request.success};
}

[[noreturn]] void serve(int socket, const fs::path& scratch) {
  become_supervisor();
  CommandHeader request{};
  for (std::string text; receive(socket, request, text);) {
    try {
      std::vector<Command> commands{unpack(request, text)};
      if (request.has_partner && receive(socket, request, text))
        commands.push_back(unpack(request, text));
      const Dialogue result = supervise(commands, socket);
      const auto reply = [&](const Run& run) {
        send(socket, Reply{false, run.ending, run.code, run.usage, run.read_input}, run.messages);
      };
      reply(result.solution);
      if (commands.size() == 1) continue;
      reply(result.interactor);
      reply({Ending::exited, result.interactor_first, {}, result.last_lines});
    } catch (const std::exception& error) {
      send(socket, Reply{true, {}, 0, {}}, error.what());
    }
  }
  std::error_code ignored;
  fs::remove_all(scratch, ignored);
  _exit(0);
}

std::atomic<const std::vector<Runner::Supervisor>*> active = nullptr;
std::atomic<bool> interrupted = false;

void dismiss(const std::vector<Runner::Supervisor>& supervisors) {
  for (const auto& supervisor : supervisors) shutdown(supervisor.socket, SHUT_WR);
  for (const auto& supervisor : supervisors) waitpid(supervisor.process, nullptr, 0);
}

// The prompt comes back only when nothing is left running.
void on_interrupt(int signal) {
  interrupted = true;
  if (const auto* supervisors = active.load()) dismiss(*supervisors);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

Runner::Runner(int jobs, const fs::path& scratch) {
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);  // whatever the caller blocked
  std::signal(SIGCHLD, SIG_DFL);
  sys::release_memory();
  for (int i = 0; i < jobs; ++i) {
    int ends[2];
    const pid_t process = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    if (process < 0)
      throw Error("cannot start a process: {}; try fewer --jobs", std::strerror(errno));
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    supervisors_.push_back({process, ends[0]});
    if (process == 0) {
      for (const Supervisor& sibling : supervisors_) close(sibling.socket);
      serve(ends[1], scratch);
    }
    close(ends[1]);
  }
  active = &supervisors_;
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, on_interrupt);
}

Runner::~Runner() {
  dismiss(supervisors_);
  active = nullptr;
  for (const Supervisor& supervisor : supervisors_) close(supervisor.socket);
}

void Runner::cancel() {
  cancelled_ = true;
  for (const Supervisor& supervisor : supervisors_) shutdown(supervisor.socket, SHUT_WR);
}

void Runner::request(const Command& command, bool has_partner) const {
  send(supervisors_.at(worker()).socket,
       CommandHeader{command.limits, command.kind, command.success, command.arguments.size(),
                     has_partner},
       pack(command));
}

Run Runner::reply(const Command& command) const {
  Reply reply{};
  std::string text;
  const bool answered = receive(supervisors_.at(worker()).socket, reply, text);
  while (interrupted) pause();
  if (cancelled_) throw std::runtime_error("cancelled");
  if (!answered)
    throw Error("the process that supervised {} was killed; run again", command.arguments[0]);
  if (reply.failed) throw Error("{}", text);
  return {reply.ending, reply.code, reply.usage, text, reply.read_input};
}

Run Runner::run(const Command& command) const {
  for (int starts = 1;; ++starts) {
    request(command, false);
    Run run = reply(command);
    // On some kernels a sanitizer crashes now and then as it starts, and then writes no report.
    const bool crashed = (run.ending == Ending::signalled && run.code == SIGSEGV) ||
                         (run.messages.starts_with("AddressSanitizer:DEADLYSIGNAL") &&
                          run.messages.find("ERROR: ") == run.messages.npos);
    if (command.kind != ProcessKind::sanitized || !crashed || run.read_input ||
        starts == kMostStarts)
      return run;
  }
}

Dialogue Runner::converse(const Command& solution, const Command& interactor) const {
  request(solution, true);
  request(interactor, false);
  const Run first = reply(solution), second = reply(interactor), rest = reply(solution);
  return {first, second, rest.code != 0, rest.messages};
}

std::int64_t stack_cap() {
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  return static_cast<std::int64_t>(std::min<rlim_t>(limit.rlim_max, INT64_MAX));
}

}  // namespace judge
