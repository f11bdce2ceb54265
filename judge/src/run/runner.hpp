// Command -> Run
//
// Programs are started by supervisors, one a worker, forked while the judge is still small. So a
// program's peak memory is its own, and if the judge is killed its supervisors still clean up.
#pragma once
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

  struct Supervisor {
    int process, socket;
  };

 private:
  std::vector<Supervisor> supervisors_;
};

}  // namespace judge
