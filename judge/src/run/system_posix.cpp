#include "run/system.hpp"

#ifndef KMP_LINUX
#include <unistd.h>

#include <algorithm>
#include <ctime>
#include <thread>

#include "base/files.hpp"

namespace judge::sys {

Sample sample([[maybe_unused]] pid_t session, std::int64_t) {
#if defined(_POSIX_CPUTIME) && _POSIX_CPUTIME >= 0
  clockid_t clock{};
  timespec used{};
  if (clock_getcpuclockid(session, &clock) == 0 && clock_gettime(clock, &used) == 0)
    return {0, static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) / 1e9};
#endif
  return {};
}

const char* caveat() { return "roughly measured on this system"; }
const char* stack_advice() {
  return "judge it on Linux, because some systems have that cap in every shell. On macOS it is 64 "
         "MiB";
}
void adopt_orphans() {}
void kill_orphans() {}
void die_with_parent() {}
void fix_addresses() {}
void release_memory() {}
void be_traced() {}
void resume(pid_t, Traced&) {}

void limit_allocations(std::int64_t bytes) {
  const rlimit limit{static_cast<rlim_t>(2 * bytes), static_cast<rlim_t>(2 * bytes)};
  setrlimit(RLIMIT_AS, &limit);
}

std::int64_t static_size(const fs::path&) { return 0; }

std::int64_t peak_kib(const rusage& usage) {
#ifdef __APPLE__
  return usage.ru_maxrss / 1024;
#else
  return usage.ru_maxrss;
#endif
}

int usable_cores() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }
fs::path own_executable(const std::string& argv0) { return fs::canonical(find_program(argv0)); }

}  // namespace judge::sys
#endif
