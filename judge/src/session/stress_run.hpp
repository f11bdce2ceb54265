// A solution against a reference, on inputs from a generator.
#pragma once
#include "session/stress.hpp"

namespace judge {

struct Generated {
  std::string text;
  std::optional<Tape> tape;
};

class StressRun {
 public:
  // Builds the programs. Only the solution may fail to compile.
  StressRun(const LoadedProblem& task, const StressRequest& request, Resources& resources);

  Generated from_seed(std::int64_t seed);
  // `seed` is the one that the tape first came from.
  Generated from_tape(const Tape& tape, std::int64_t seed);
  // Nothing if the solution is right. `seconds` replaces the time limit.
  std::optional<Counterexample> attempt(std::int64_t seed, const Generated& input,
                                        std::optional<double> seconds = {});
  // Runs the inputs that have passed in one process, from the smallest, if the plan asks for that.
  std::optional<Counterexample> attempt_together();

  Program generator;
  BuiltSolution solution, reference;  // an interactive problem may have no reference
  Remarks remarks;
  Remarks of_passes;        // a failure settles their doubts
  bool any_answer = false;  // from the reference, so far

 private:
  fs::path helper(const std::string& chosen, const char* stem, const char* flag) const;
  std::string first_input();
  // Has the reference write the answer, and then judges the solution.
  Outcome judged(const Case& test, std::int64_t seed);
  Generated generate(const std::string& argument, std::int64_t seed, const fs::path& replay);
  fs::path scratch_file(const std::string& name, const std::string& bytes) const;

  const Problem& problem_;
  const Plan& plan_;
  const StressRequest& request_;
  Resources& resources_;
  Checkers checkers_;
  std::mutex mutex_;
  std::map<std::int64_t, Counterexample> passed_;  // by seed
};

}  // namespace judge
