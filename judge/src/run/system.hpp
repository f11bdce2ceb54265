// All that goes beyond POSIX. Each function says what it does without Linux.
#pragma once
#include <sys/resource.h>
#include <sys/types.h>

#include <cstdint>

#include "base/error.hpp"

// KMP_POSIX builds the stand-in for other systems on Linux too, so that it can be tested.
#if defined(__linux__) && !defined(KMP_POSIX)
#define KMP_LINUX
#endif

// vfork saves copying page tables for every case, but only Linux allows it the calls that we make.
#ifdef KMP_LINUX
#define KMP_FORK vfork
#else
#define KMP_FORK fork
#endif

namespace judge::sys {

struct Sample {
  std::int64_t memory = 0;  // resident bytes; a page that processes share counts once
  double cpu_seconds = 0;
  bool asleep = true;  // no thread is running, waiting for a core or waiting for the disk
};

// The processes of one session, together. While they cannot hold `worth_checking` bytes between
// them, the memory is that of the largest. Elsewhere: at most the first one's CPU time.
Sample sample(pid_t session, std::int64_t worth_checking);

// What a report must add about the limits. Nothing on Linux.
const char* caveat();

// What to do if the stack cannot grow to the memory limit.
const char* stack_advice();

// Makes this process the parent of its descendants' orphans, and kills those that it adopted.
// Elsewhere a descendant that leaves its process group escapes.
void adopt_orphans();
void kill_orphans();

// In a new child: die with the parent. Elsewhere: nothing.
void die_with_parent();

// In a new child: no random addresses, with which the sanitizers crash at their start on some
// kernels. A container may forbid it. Elsewhere: nothing.
void fix_addresses();

// In a new child: one request for over `bytes` raises SIGSYS. Elsewhere: an address-space limit,
// which macOS refuses.
void limit_allocations(std::int64_t bytes);

struct Traced {
  std::int64_t stack_depth = 0;  // in bytes, when it touched a bad address
  std::int64_t peak_kib = 0;     // of the program alone, read as it exits
};

// In a new child: stop at each signal and at the exit, for resume(). Elsewhere: nothing.
void be_traced();
// Notes what a stopped child shows, and lets it go on.
void resume(pid_t child, Traced& seen);

// The memory that an executable needs before main starts. Elsewhere: 0.
std::int64_t static_size(const fs::path& executable);

// Hands freed memory back, so that the next fork is small. Elsewhere: nothing.
void release_memory();

std::int64_t peak_kib(const rusage& usage);
int usable_cores();
fs::path own_executable(const std::string& argv0);

}  // namespace judge::sys
