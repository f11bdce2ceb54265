#include "run/supervise.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstring>
#include <optional>
#include <utility>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "run/system.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): POSIX asks for it

namespace judge {
namespace {

constexpr int kSampleMs = 10;
// Past the time limit, a program may go on while its memory grows by this many bytes a CPU second.
// So one that allocates without end gets MLE even where fresh pages are slow to come by.
constexpr double kRunawayGrowth = 32 * kMiB;
constexpr std::int64_t kUnstartedKib = 8 << 10;  // what a program that never loaded may report
constexpr size_t kKeptMessages = 16 << 10;       // at each end

class Pipe {
 public:
  Pipe() {
    if (pipe(ends_) != 0) throw Error("cannot make a pipe: {}", std::strerror(errno));
    fcntl(ends_[0], F_SETFL, O_NONBLOCK);
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    for (const int end : ends_) close(end);
  }
  int reading() const { return ends_[0]; }
  int writing() const { return ends_[1]; }
  // What is there now; valid until the next call.
  std::string_view take() const {
    static char buffer[1 << 16];
    return {buffer,
            static_cast<size_t>(std::max<ssize_t>(0, read(ends_[0], buffer, sizeof buffer)))};
  }

 private:
  int ends_[2] = {-1, -1};
};

const Pipe* child_ended = nullptr;    // readable after SIGCHLD
const Pipe* start_failure = nullptr;  // carries errno if exec fails

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

void set_limit(int resource, double value) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_cur = std::min(static_cast<rlim_t>(value), limit.rlim_max);
  setrlimit(resource, &limit);
}

std::vector<char*> pointers(const Strings& strings) {
  std::vector<char*> list;
  list.reserve(strings.size() + 1);
  for (const std::string& text : strings) list.push_back(const_cast<char*>(text.c_str()));
  return list;
}

// Shares the supervisor's memory until exec, so it makes system calls and nothing else.
[[noreturn]] void become(const Command& command, char* const* arguments, char* const* environment,
                         int output, int messages) {
  setsid();
  sys::die_with_parent();
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_DFL);
  const auto memory = static_cast<double>(command.limits.memory);
  set_limit(RLIMIT_CPU, std::ceil(command.limits.seconds + memory / kRunawayGrowth) + 1);
  if (command.role != Role::tool) {
    set_limit(RLIMIT_STACK, memory);
    set_limit(RLIMIT_FSIZE, memory);
  }
  if (dup2(open(command.input.c_str(), O_RDONLY | O_CLOEXEC), STDIN_FILENO) >= 0 &&
      dup2(output, STDOUT_FILENO) >= 0 && dup2(messages, STDERR_FILENO) >= 0 &&
      chdir(command.folder.c_str()) == 0) {
    if (command.role == Role::solution) sys::limit_allocations(command.limits.memory);
    execve(arguments[0], arguments, environment);
  }
  const char* cause = std::strerror(errno);
  _exit(write(start_failure->writing(), cause, std::strlen(cause)) < 0 ? 126 : 127);
}

pid_t start(const Command& command, int output, int messages) {
  std::vector<char*> arguments = pointers(command.arguments),
                     environment = pointers(command.environment);
  for (char** inherited = environ; *inherited; ++inherited) {
    const std::string_view name(*inherited, std::strcspn(*inherited, "=") + 1);
    const auto replaces = [&](const std::string& setting) { return setting.starts_with(name); };
    if (std::none_of(command.environment.begin(), command.environment.end(), replaces))
      environment.push_back(*inherited);
  }
  arguments.push_back(nullptr);
  environment.push_back(nullptr);
  const pid_t child = KMP_FORK();
  if (child == 0) become(command, arguments.data(), environment.data(), output, messages);
  if (child < 0) throw Error("cannot start a process: {}; try fewer --jobs", std::strerror(errno));
  return child;
}

// Output passes through here rather than straight to a file, so that a full disk is an error of
// the judge and never a wrong answer.
class Capture {
 public:
  explicit Capture(const Command& command) : limit_(command.limits.output) {
    if (command.output.empty()) return;
    unlink(command.output.c_str());  // truncating in place would make ext4 flush it
    file_.emplace(command.output);
  }
  const Pipe& output() const { return file_ ? output_ : messages_; }
  const Pipe& messages() const { return messages_; }
  bool overflowed() const { return std::max(output_size_, messages_size_) > limit_; }

  // Whether there was anything to read.
  bool drain() {
    const std::string_view bytes = output_.take();
    output_size_ += std::ssize(bytes);
    if (file_) file_->write(bytes);
    const std::string_view text = messages_.take();
    messages_size_ += std::ssize(text);
    kept_ += text;
    if (kept_.size() > 2 * kKeptMessages)
      kept_.replace(kKeptMessages, kept_.size() - 2 * kKeptMessages, "\n...\n");
    return !bytes.empty() || !text.empty();
  }

  std::string finish() {
    while (!overflowed() && drain()) {
    }
    if (file_) file_->close();
    return kept_;
  }

 private:
  Pipe output_, messages_;
  std::optional<Writer> file_;
  std::string kept_;
  std::int64_t limit_, output_size_ = 0, messages_size_ = 0;
};

bool has_ended(pid_t child) {
  child_ended->take();
  siginfo_t info{};
  return waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

// Returns when the child ends, or with the limit that it broke. Time spent waiting for a core is
// not held against it, so a busy machine changes no verdict.
std::optional<Ending> watch(pid_t child, const Limits& limits, Capture& capture, int lifeline,
                            sys::Sample& last) {
  double sampled = now(), asleep = 0, growing_until = 0;
  for (;;) {
    pollfd events[] = {{capture.output().reading(), POLLIN, 0},
                       {capture.messages().reading(), POLLIN, 0},
                       {child_ended->reading(), POLLIN, 0},
                       {lifeline, POLLIN, 0}};
    poll(events, std::size(events), kSampleMs);
    if (events[3].revents) throw Error("the judge is gone");
    if (events[0].revents || events[1].revents) capture.drain();
    if (capture.overflowed()) return Ending::output_limit;
    if (events[2].revents && has_ended(child)) return {};
    const double elapsed = now() - sampled;
    if (elapsed * 1000 < kSampleMs) continue;
    sampled += elapsed;
    const sys::Sample before = std::exchange(last, sys::sample(child));
    const auto growth = static_cast<double>(std::max<std::int64_t>(0, last.memory - before.memory));
    growing_until = std::min(last.cpu_seconds + 0.25,
                             std::max(growing_until, before.cpu_seconds) + growth / kRunawayGrowth);
    // One sample says little about a long gap, in which this process did not run either.
    if (last.asleep) asleep += std::min(elapsed, 3e-3 * kSampleMs);
    if (last.memory > limits.memory) return Ending::memory_limit;
    if (last.cpu_seconds > std::max(limits.seconds, growing_until)) return Ending::cpu_limit;
    if (asleep > limits.seconds + 1) return Ending::wall_limit;
  }
}

Ending classify(const Command& command, const Run& run) {
  const int signal = run.ending == Ending::signalled ? run.code : 0;
  const bool refused =
      (signal == SIGSYS && command.role == Role::solution) ||
      (signal == SIGABRT && contains(run.messages, "std::bad_alloc")) ||
      (!run.succeeded() &&
       contains(run.messages, "SUMMARY: AddressSanitizer: allocation-size-too-big")) ||
      (signal == SIGSEGV && run.usage.memory_kib < kUnstartedKib &&
       sys::static_size(command.arguments[0]) > command.limits.memory);
  if (refused || run.usage.memory_kib * 1024 > command.limits.memory) return Ending::memory_limit;
  if (signal == SIGXCPU || run.usage.cpu_ms > command.limits.seconds * 1000)
    return Ending::cpu_limit;
  if (signal == SIGXFSZ && command.role != Role::tool) return Ending::output_limit;
  return run.ending;
}

double milliseconds(const timeval& time) {
  return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
}

}  // namespace

void become_supervisor() {
  static const Pipe ended, failure;
  child_ended = &ended;
  start_failure = &failure;
  setpgid(0, 0);  // so that it outlives a signal to the judge's group, and cleans up
  sys::adopt_orphans();
  set_limit(RLIMIT_CORE, 0);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) std::signal(signal, SIG_DFL);
  std::signal(SIGCHLD, [](int) {
    const int saved = errno;
    [[maybe_unused]] const ssize_t written = write(child_ended->writing(), "", 1);
    errno = saved;
  });
}

Run supervise(const Command& command, int lifeline) {
  Capture capture(command);
  const double started = now();
  const pid_t child = start(command, capture.output().writing(), capture.messages().writing());
  int status = 0;
  rusage usage{};
  const auto reap = [&] {
    kill(child, SIGKILL);
    kill(-child, SIGKILL);
    wait4(child, &status, 0, &usage);
    sys::kill_orphans();
  };
  std::optional<Ending> broken;
  sys::Sample last;
  try {
    broken = watch(child, command.limits, capture, lifeline, last);
  } catch (...) {
    reap();
    throw;
  }
  const double stopped = now();
  reap();
  if (const std::string cause(start_failure->take()); !cause.empty()) {
    throw Error(
        "cannot run {}: {}; it must be a program for this machine, in a folder that allows running",
        shown(command.arguments[0]), cause);
  }
  Run run{WIFEXITED(status) ? Ending::exited : Ending::signalled,
          WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status),
          {std::max(milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime),
                    last.cpu_seconds * 1e3),
           (stopped - started) * 1e3, std::max(sys::peak_kib(usage), last.memory / 1024)},
          capture.finish()};
  run.ending = broken                 ? *broken
               : capture.overflowed() ? Ending::output_limit
                                      : classify(command, run);
  return run;
}

}  // namespace judge
