#include "run/system.hpp"

#ifdef KMP_LINUX
#include <dirent.h>
#include <fcntl.h>
#include <link.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "base/strings.hpp"

namespace judge::sys {
namespace {

std::vector<pid_t> numbers_in(const std::string& folder) {
  std::vector<pid_t> numbers;
  DIR* listing = opendir(folder.c_str());
  if (!listing) return numbers;
  while (const dirent* entry = readdir(listing)) {
    if (const long number = std::strtol(entry->d_name, nullptr, 10))
      numbers.push_back(static_cast<pid_t>(number));
  }
  closedir(listing);
  return numbers;
}

// Indexes into the fields of /proc/PID/stat that follow the program's name.
enum Field {
  kState = 0,
  kParent = 1,
  kFirstTime = 11,
  kLastTime = 14,
  kResident = 21,
  kStackStart = 25
};

// Empty if the process is gone.
std::string read_proc(const std::string& name) {
  char text[1024] = {};
  const int file = open(name.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return "";
  const bool filled = read(file, text, sizeof text - 1) > 0;
  close(file);
  return filled ? text : "";
}

Strings stat_of(const std::string& folder) {
  const std::string line = read_proc(folder + "/stat");
  return split(line.substr(line.rfind(')') + 1));
}

// The figure after the `label` that starts a line, in a file of /proc.
std::int64_t kib_in(const std::string& file, const std::string& label) {
  const std::string text = read_proc(file);
  const size_t at = text.find("\n" + label);
  return at == std::string::npos ? 0 : std::stoll(text.substr(at + 1 + label.size()));
}

// Each process counts its share of a page.
std::int64_t proportional_size(const Strings& folders) {
  std::int64_t kib = 0;
  for (const std::string& folder : folders) kib += kib_in(folder + "/smaps_rollup", "Pss:");
  return kib * 1024;
}

}  // namespace

Sample sample(pid_t session, std::int64_t worth_checking) {
  Sample total;
  Strings members;
  for (const pid_t process : numbers_in("/proc")) {
    if (getsid(process) != session) continue;
    const std::string folder = fmt::format("/proc/{}", process);
    const Strings fields = stat_of(folder);
    if (fields.size() <= kResident) continue;
    members.push_back(folder);
    total.memory =
        std::max<std::int64_t>(total.memory, std::stoll(fields[kResident]) * sysconf(_SC_PAGESIZE));
    for (int field = kFirstTime; field <= kLastTime; ++field) {
      total.cpu_seconds += std::stod(fields[field]) / static_cast<double>(sysconf(_SC_CLK_TCK));
    }
    for (const pid_t thread : numbers_in(folder + "/task")) {
      const Strings state = stat_of(fmt::format("{}/task/{}", folder, thread));
      if (!state.empty() && (state[kState] == "R" || state[kState] == "D")) total.asleep = false;
    }
  }
  // Reading shares is slow, and one reading is too high if a process ends in the middle of it.
  if (members.size() > 1 && total.memory * std::ssize(members) > worth_checking) {
    total.memory =
        std::max(total.memory, std::min(proportional_size(members), proportional_size(members)));
  }
  return total;
}

const char* caveat() { return ""; }
const char* stack_advice() { return "use a shell without that cap"; }

void adopt_orphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

void kill_orphans() {
  for (pid_t reaped = 0; (reaped = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
    if (reaped > 0) continue;
    bool found = false;
    for (const pid_t process : numbers_in("/proc")) {
      const Strings fields = stat_of(fmt::format("/proc/{}", process));
      if (fields.size() > kParent && std::stoi(fields[kParent]) == getpid())
        found |= kill(process, SIGKILL) == 0;
    }
    if (!found) return;
    waitpid(-1, nullptr, 0);
  }
}

void fix_addresses() { personality(personality(0xffffffff) | ADDR_NO_RANDOMIZE); }

void die_with_parent() { prctl(PR_SET_PDEATHSIG, SIGKILL); }

// An address-space limit would turn a refused malloc into a crash, and count reserved thread
// stacks. This filter stops the program at the request, so the cause is known.
void limit_allocations([[maybe_unused]] std::int64_t bytes) {
#if defined(__x86_64__) || defined(__AARCH64EL__)
  const auto high = static_cast<__u32>(bytes >> 32), low = static_cast<__u32>(bytes);
  constexpr __u32 load = BPF_LD | BPF_W | BPF_ABS, second = offsetof(seccomp_data, args) + 8,
                  third = second + 8;
  constexpr __u16 equal = BPF_JMP | BPF_JEQ | BPF_K, above = BPF_JMP | BPF_JGT | BPF_K;
  // Each jump says how many steps to skip if its test is true, and if it is false.
  sock_filter steps[] = {BPF_STMT(load, offsetof(seccomp_data, nr)),
                         BPF_JUMP(equal, SYS_mremap, 0, 5),  // its third argument is the size
                         BPF_STMT(load, third + 4),
                         BPF_JUMP(above, high, 11, 0),
                         BPF_JUMP(equal, high, 0, 11),
                         BPF_STMT(load, third),
                         BPF_JUMP(above, low, 8, 9),
                         BPF_JUMP(equal, SYS_mmap, 0, 8),  // the second, if it is writable
                         BPF_STMT(load, third),
                         BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, PROT_WRITE, 0, 6),
                         BPF_STMT(load, second + 4),
                         BPF_JUMP(above, high, 3, 0),
                         BPF_JUMP(equal, high, 0, 3),
                         BPF_STMT(load, second),
                         BPF_JUMP(above, low, 0, 1),
                         BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS),
                         BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)};
  const sock_fprog filter{std::size(steps), steps};
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_SPEC_ALLOW, &filter);
#endif
}

void be_traced() { ptrace(PTRACE_TRACEME, 0, nullptr, nullptr); }

void resume(pid_t child, Traced& seen) {
  siginfo_t info{};
  ptrace(PTRACE_GETSIGINFO, child, nullptr, &info);
  const std::string folder = fmt::format("/proc/{}", child);
  if (info.si_signo == SIGSEGV) {
    // Outside a system call, this file holds -1, the stack pointer and the program counter.
    const Strings registers = split(read_proc(folder + "/syscall")), fields = stat_of(folder);
    if (registers.size() == 3 && fields.size() > kStackStart)
      seen.stack_depth = static_cast<std::int64_t>(std::stoull(fields[kStackStart]) -
                                                   std::stoull(registers[1], nullptr, 16));
  }
  const bool from_exec = info.si_signo == SIGTRAP && info.si_code == SI_USER;
  const bool exiting = info.si_code == (SIGTRAP | PTRACE_EVENT_EXIT << 8);
  if (from_exec) ptrace(PTRACE_SETOPTIONS, child, nullptr, static_cast<long>(PTRACE_O_TRACEEXIT));
  if (exiting) seen.peak_kib = kib_in(folder + "/status", "VmHWM:");
  ptrace(PTRACE_CONT, child, nullptr, static_cast<long>(from_exec || exiting ? 0 : info.si_signo));
}

std::int64_t static_size(const fs::path& executable) {
  const int file = open(executable.c_str(), O_RDONLY | O_CLOEXEC);
  ElfW(Ehdr) header{};
  std::int64_t total = 0;
  if (pread(file, &header, sizeof header, 0) > 0 &&
      std::memcmp(header.e_ident, ELFMAG, SELFMAG) == 0) {
    for (size_t i = 0; i < header.e_phnum; ++i) {
      ElfW(Phdr) segment{};
      const auto offset = static_cast<off_t>(header.e_phoff + i * sizeof segment);
      if (pread(file, &segment, sizeof segment, offset) > 0 && segment.p_type == PT_LOAD) {
        total += static_cast<std::int64_t>(segment.p_memsz);
      }
    }
  }
  close(file);
  return total;
}

void release_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

std::int64_t peak_kib(const rusage& usage) { return usage.ru_maxrss; }

int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

fs::path own_executable(const std::string&) { return fs::canonical("/proc/self/exe"); }

}  // namespace judge::sys
#endif
