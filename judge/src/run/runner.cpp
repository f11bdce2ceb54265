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

// A message is a fixed part, then strings that each end in a zero byte. Run::messages may hold
// zeros, so a reply has that one string and takes the rest whole.
struct Request {
  Limits limits;
  Role role;
  size_t arguments;
};
struct Reply {
  bool failed;
  Ending ending;
  int code;
  Usage usage;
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

Command unpack(const Request& request, const std::string& text) {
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
          request.role};
}

[[noreturn]] void serve(int socket, const fs::path& scratch) {
  become_supervisor();
  Request request{};
  for (std::string text; receive(socket, request, text);) {
    try {
      const Run run = supervise(unpack(request, text), socket);
      send(socket, Reply{false, run.ending, run.code, run.usage}, run.messages);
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

Run Runner::run(const Command& command) const {
  const int socket = supervisors_.at(worker()).socket;
  Reply reply{};
  std::string text;
  const bool answered =
      send(socket, Request{command.limits, command.role, command.arguments.size()},
           pack(command)) &&
      receive(socket, reply, text);
  while (interrupted) pause();
  if (!answered)
    throw Error("the process that supervised {} was killed; run again", command.arguments[0]);
  if (reply.failed) throw Error("{}", text);
  return {reply.ending, reply.code, reply.usage, text};
}

}  // namespace judge
