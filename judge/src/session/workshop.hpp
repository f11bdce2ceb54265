// Joins the stages for one program and one case. Safe to use from parallel_for.
#pragma once
#include "check/check.hpp"
#include "compile/compiler.hpp"
#include "load/catalog.hpp"
#include "run/runner.hpp"

namespace judge {

// What the user asked for, over what the problem says.
struct Settings {
  BuildOptions build;
  std::optional<double> seconds, memory_mib, output_mib, tolerance;
  bool strict = false, raw = false;
  std::string checker, function;
  int jobs = 1;
};

struct Program {
  fs::path executable;          // empty if it does not compile
  std::string messages;         // why not
  std::vector<fs::path> files;  // as expanded
  bool leetcode = false;
  Strings headers;  // what else the compiler read
};

using Progress = std::function<void(const std::string& stage, size_t done, size_t total)>;

class Workshop {
 public:
  Workshop(const Home& home, const Settings& settings, Progress progress);

  Program build_solution(const fs::path& file, const Problem& problem);
  // A generator or a reference. Throws if it does not compile.
  Program build_helper(const fs::path& file, const Problem& problem);
  std::optional<ReadyChecker> build_checker(const Problem& problem);

  // Runs a helper, and throws unless it succeeds. `task` completes "failed while ...".
  Run run_helper(const Program& helper, Command command, const std::string& task);

  // Throws if the case cannot be judged, which is not the solution's fault.
  Outcome judge(const Program& solution, const Problem& problem, Case test,
                const std::optional<ReadyChecker>& checker, std::optional<double> seconds = {});

  // parallel_for, with progress.
  void for_each(const std::string& stage, size_t count, const std::function<void(size_t)>& task);
  // A path in this worker's scratch folder.
  fs::path scratch(const std::string& name) const;
  Run run(const Command& command) const { return runner_.run(command); }
  Cache& cache() { return cache_; }
  int jobs() const { return settings_.jobs; }
  const Progress& progress() const { return progress_; }

 private:
  Program build(const fs::path& file, const Problem& problem, bool is_solution);
  Limits limits_for(const Problem& problem, const Case& test) const;

  Home home_;
  Settings settings_;
  Progress progress_;
  Cache cache_;
  Runner runner_;
  Launch launch_;
  Compiler compiler_;
};

}  // namespace judge
