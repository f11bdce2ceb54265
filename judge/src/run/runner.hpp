// Command -> Run
//
// Programs are started by supervisors, one a worker, forked while the judge is still small. So a
// program's peak memory is its own, and if the judge is killed its supervisors still clean up.
#pragma once
#include <atomic>

#include "base/command.hpp"

namespace judge {

class Runner {
 public:
  // At most one at a time, made before any thread. `scratch` is removed when the judge ends.
  Runner(int jobs, const fs::path& scratch);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  ~Runner();

  Run run(const Command& command) const;
  Dialogue converse(const Command& solution, const Command& interactor) const;

  // From any thread: stops what is running. Every run, now and later, throws.
  void cancel();
  bool cancelled() const { return cancelled_; }

  struct Supervisor {
    int process, socket;
  };

 private:
  void request(const Command& command, bool has_partner) const;
  Run reply(const Command& command) const;

  std::vector<Supervisor> supervisors_;
  std::atomic<bool> cancelled_ = false;
};

// The largest stack that the judge's caller lets it give, in bytes.
std::int64_t stack_cap();

}  // namespace judge
