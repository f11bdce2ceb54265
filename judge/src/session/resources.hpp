// What one run of the judge holds from its start to its end.
#pragma once
#include "adapter/built.hpp"
#include "build/builder.hpp"
#include "check/checkers.hpp"
#include "run/runner.hpp"

namespace judge {

struct Settings {
  BuildOptions build;
  Overrides overrides;
  bool raw = false;
  int jobs = 1;
};

// A problem, and how it is to be judged this time.
struct LoadedProblem {
  Problem problem;
  std::shared_ptr<const Plan> plan;
  std::function<const Checkers&()> checkers;  // are built when they are first needed
};

using Progress = std::function<void(const std::string& stage, size_t done, size_t total)>;

struct Resources {
  // Before any thread, and while the judge is small.
  Resources(const Home& where, const Settings& chosen, Progress shown);

  // The problem is called by its folder's name, unless it is given another.
  LoadedProblem load(const fs::path& folder, const Overrides& overrides,
                     const std::string& name = "");
  // parallel_for, with progress.
  void for_each(const std::string& stage, size_t count,
                const std::function<void(size_t)>& task) const;
  // A path in this worker's scratch folder.
  fs::path scratch(const std::string& name = "") const;

  const Home home;
  const Settings settings;
  const Progress progress;
  Cache cache;
  Zips zips{cache};
  Runner runner;
  Builder builder;
  const IsSource is_source = [this](const fs::path& file) { return builder.languages().of(file); };

  // The command line sets these, since they lead to later modules.

  // For a problem that takes a tutorial's function. Nothing if the source is a class or a program.
  std::function<std::optional<BuiltSolution>(const Sources&, const LoadedProblem&,
                                             const std::vector<Case>&)>
      build_function;
  // Tells the user something that cannot wait for the report.
  std::function<void(const std::string&)> warn;
};

}  // namespace judge
