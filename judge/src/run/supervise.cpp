#include "run/supervise.hpp"

#include <sys/wait.h>

#include <chrono>
#include <csignal>

#include "base/strings.hpp"
#include "run/start.hpp"
#include "run/streams.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

constexpr int kSampleMs = 10, kToolSampleMs = 100;  // no verdict rests on a compiler's figures
constexpr int kGatherMicroseconds = 500;
constexpr std::int64_t kCountedLateKib = 512;    // the kernel adds up resident pages in batches
constexpr std::int64_t kAboveStack = 256 << 10;  // the environment takes some of the stack's limit

const Pipe* child_changed = nullptr;  // readable after SIGCHLD
const Pipe* start_failure = nullptr;

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

double milliseconds(const timeval& time) {
  return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
}

class Child {
 public:
  explicit Child(const Command& given) : command(given), streams(given) {}
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    stop();
    if (file_ >= 0) close(file_);
  }

  void launch(int input) {
    if (input < 0) file_ = open(command.input.c_str(), O_RDONLY | O_CLOEXEC);
    started_ = now();
    process_ = start(command, {input < 0 ? file_ : input, streams.output(), streams.messages(),
                               start_failure->writing()});
    if (input >= 0) streams.hand_over();
  }
  bool running() const { return process_ > 0; }
  bool broke_a_limit() const { return broken_.has_value(); }
  bool succeeded() const { return WIFEXITED(status_) && WEXITSTATUS(status_) == command.success; }

  // Reaps it if it has ended.
  void notice_signals() {
    siginfo_t info{};
    if (!running() ||
        (waitid(P_PID, process_, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid == 0))
      return;
    if (info.si_code != CLD_TRAPPED) return stop();
    sys::resume(process_, traced_);
  }

  // Whether it is asleep.
  bool sample() {
    if (!running()) return true;
    const Limits& limits = command.limits;
    const sys::Sample before = std::exchange(last_, sys::sample(process_, limits.memory / 4));
    const auto growth =
        static_cast<double>(std::max<std::int64_t>(0, last_.memory - before.memory));
    growing_until_ =
        std::min(last_.cpu_seconds + 0.25,
                 std::max(growing_until_, before.cpu_seconds) + growth / kRunawayGrowth);
    if (std::exchange(lines_, streams.lines()) < streams.lines()) {
      case_started_ = last_.cpu_seconds;
      asleep_ = 0;
    }
    if (last_.memory > limits.memory) stop(Ending::memory_limit);
    if (last_.cpu_seconds > std::max(case_started_ + limits.seconds, growing_until_)) {
      if (limits.aborts && !std::exchange(aborted_, true)) {
        kill(process_, SIGABRT);
        case_started_ += 1;
      } else {
        stop(Ending::cpu_limit);
      }
    }
    return last_.asleep && last_.cpu_seconds == before.cpu_seconds;
  }

  void slept(double seconds) {
    asleep_ += seconds;
    asleep_in_all_ += seconds;
    const Limits& limits = command.limits;
    if (asleep_ > limits.seconds + 1 || asleep_in_all_ > (limits.seconds + 1) * limits.cases)
      stop(Ending::wall_limit);
  }

  void stop(std::optional<Ending> broken = {}) {
    if (!running()) return;
    stopped_ = now();
    broken_ = broken;
    kill(process_, SIGKILL);
    kill(-process_, SIGKILL);
    while (wait4(process_, &status_, 0, &usage_) > 0 && WIFSTOPPED(status_))
      sys::resume(process_, traced_);
    process_ = 0;
  }

  Run result() {
    Run run{WIFEXITED(status_) ? Ending::exited : Ending::signalled,
            WIFEXITED(status_) ? WEXITSTATUS(status_) : WTERMSIG(status_),
            {std::max(milliseconds(usage_.ru_utime) + milliseconds(usage_.ru_stime),
                      last_.cpu_seconds * 1e3),
             (stopped_ - started_) * 1e3, own_peak_kib()},
            streams.finish(),
            file_ < 0 || lseek(file_, 0, SEEK_CUR) != 0};
    run.ending = broken_ ? *broken_ : streams.overflowed() ? Ending::output_limit : classify(run);
    if (run.usage.memory_kib == 0) run.usage.memory_kib = sys::peak_kib(usage_);  // at most that
    return run;
  }

  const Command& command;
  Streams streams;

 private:
  // A child's peak starts at the supervisor's own, so one near that says nothing about the program.
  std::int64_t own_peak_kib() const {
    rusage supervisor{};
    getrusage(RUSAGE_SELF, &supervisor);
    const std::int64_t peak = sys::peak_kib(usage_);
    return std::max({peak > sys::peak_kib(supervisor) + kCountedLateKib ? peak : 0,
                     traced_.peak_kib, last_.memory / 1024});
  }

  Ending classify(const Run& run) const {
    const int signal = run.ending == Ending::signalled ? run.code : 0;
    const Limits& limits = command.limits;
    const bool native = command.kind == ProcessKind::native;
    if (signal && traced_.stack_depth + kAboveStack > limits.memory) return Ending::stack_limit;
    if (command.kind >= ProcessKind::sanitized &&
        sys::static_size(command.arguments[0]) > limits.memory)
      return Ending::static_limit;
    if ((signal == SIGSYS && native) || run.usage.memory_kib * 1024 > limits.memory)
      return Ending::memory_limit;
    if (signal == SIGXCPU || run.usage.cpu_ms > limits.seconds * limits.cases * 1000)
      return Ending::cpu_limit;
    if (signal == SIGXFSZ && command.kind != ProcessKind::tool) return Ending::output_limit;
    return run.ending;
  }

  pid_t process_ = 0;
  int status_ = 0;
  rusage usage_{};
  sys::Sample last_;
  std::optional<Ending> broken_;
  sys::Traced traced_;
  double started_ = 0, stopped_ = 0, asleep_ = 0, asleep_in_all_ = 0, growing_until_ = 0;
  double case_started_ = 0;  // in CPU time
  std::int64_t lines_ = 0;
  bool aborted_ = false;
  int file_ = -1;  // its input, whose position the child moves by reading
};

using Children = std::deque<Child>;

int sample_ms(const Children& children) {
  return children.front().command.kind == ProcessKind::tool ? kToolSampleMs : kSampleMs;
}

// Whether anything has happened, within that time.
bool await(const Children& children, int lifeline, int timeout_ms) {
  std::vector<pollfd> events{{lifeline, POLLIN, 0}, {child_changed->reading(), POLLIN, 0}};
  for (const Child& child : children) child.streams.add_events(events);
  const int ready = poll(events.data(), events.size(), timeout_ms);
  if (events[0].revents) throw Error("the judge is gone");
  return ready != 0;
}

// Time spent waiting for a core, or for a partner that is at work, is not held against a program.
// So a busy machine changes no verdict.
void sample(Children& children, double elapsed, int lifeline) {
  bool asleep = true;
  for (Child& child : children) asleep &= child.sample();
  if (!asleep || (children.size() > 1 && await(children, lifeline, 0))) return;
  // An exit closes a program's output too, but that must be noticed before the partner hears of it.
  for (Child& child : children) {
    if (child.streams.output_closed()) child.streams.hang_up();
  }
  // One sample says little about a long gap, in which this process did not run either.
  for (Child& child : children) child.slept(std::min(elapsed, 3e-3 * sample_ms(children)));
}

// Returns when all have ended, and says whether the last of `children` was the first to.
bool watch(Children& children, int lifeline) {
  Child &solution = children.front(), &partner = children.back();
  bool partner_first = false;
  for (double sampled = now(); solution.running() || partner.running();) {
    await(children, lifeline, sample_ms(children));
    const bool signalled = !child_changed->take().empty();
    for (Child& child : children) {
      if (signalled) child.notice_signals();
      if (child.running() || children.size() > 1) child.streams.pump();
      if (child.streams.overflowed()) child.stop(Ending::output_limit);
    }
    if (const double elapsed = now() - sampled; elapsed * 1000 >= sample_ms(children)) {
      sampled += elapsed;
      sample(children, elapsed, lifeline);
    }
    // To be woken for each of many short lines would take longer than their calls.
    if (solution.running() && solution.streams.is_trickling()) usleep(kGatherMicroseconds);
    if (children.size() == 1) continue;
    // An interactor that has heard the solution close its output may reject it for that alone. The
    // solution's own ending then comes first, as it does on Kattis.
    const bool talking = solution.running() && !solution.streams.has_hung_up();
    partner_first |= talking && !partner.running();
    if (solution.broke_a_limit()) partner.stop();
    if (talking && !partner.running() && !partner.succeeded()) solution.stop();
    for (const auto& [ended, other] : {std::pair(&solution, &partner), {&partner, &solution}}) {
      if (ended->running()) continue;
      ended->streams.hang_up();
      other->streams.lose_listener();
    }
  }
  return partner_first;
}

}  // namespace

void become_supervisor() {
  static const Pipe changed, failure;
  child_changed = &changed;
  start_failure = &failure;
  setpgid(0, 0);  // so that it outlives a signal to the judge's group, and cleans up
  sys::adopt_orphans();
  set_limit(RLIMIT_CORE, 0);
  for (int signal = 1; signal < NSIG; ++signal)
    std::signal(signal, signal == SIGPIPE || signal == SIGXFSZ ? SIG_IGN : SIG_DFL);
  std::signal(SIGCHLD, [](int) {
    const int saved = errno;
    [[maybe_unused]] const ssize_t written = write(child_changed->writing(), "", 1);
    errno = saved;
  });
}

Dialogue supervise(const std::vector<Command>& commands, int lifeline) {
  std::deque<Pipe> inputs;
  Transcript transcript;
  Children children(commands.begin(), commands.end());
  Dialogue result;
  try {
    const bool pair = commands.size() > 1;
    for (int i = 0; pair && i < 2; ++i)
      children[1 - i].streams.connect(inputs.emplace_back(Pipe::to_child), transcript, 1 - i);
    for (size_t i = 0; i < children.size(); ++i)
      children[i].launch(pair ? inputs[i].reading() : -1);
    result.interactor_first = watch(children, lifeline);
  } catch (...) {
    children.clear();
    sys::kill_orphans();
    throw;
  }
  sys::kill_orphans();
  if (const std::string cause(start_failure->take()); !cause.empty()) {
    throw Error(
        "cannot run {}: {}; it must be a program for this machine, in a folder that allows running",
        shown(commands[result.interactor_first ? 1 : 0].arguments[0]), cause);
  }
  result.solution = children.front().result();
  if (children.size() > 1) result.interactor = children.back().result();
  result.last_lines = transcript.text();
  return result;
}

}  // namespace judge
