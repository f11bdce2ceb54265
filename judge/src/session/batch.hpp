// Judges many solutions on many problems, keeping all workers busy.
#pragma once
#include "adapter/built.hpp"
#include "session/resources.hpp"

namespace judge {

struct SolutionResult;

struct BatchRequest {
  Strings folders;  // or zip files, or names of shipped problems
  Strings only_cases;
  std::string first;  // the names of the problems to start with, as words
  std::string tests;  // a program whose success is part of the result
  // May add to the remarks about a solution, before its result is told.
  std::function<void(const LoadedProblem&, SolutionResult&)> review = [](auto&, auto&) {};
  // Is told each file that a program was built from, as soon as that is known.
  std::function<void(const fs::path&)> on_source = [](const fs::path&) {};
  // Is told each result in order, as soon as its problem and all before it are done.
  std::function<void(const SolutionResult&)> on_solution = [](const SolutionResult&) {};
};

struct SolutionResult {
  std::string problem;
  fs::path folder;
  Submission submission;
  BuiltSolution built;
  std::optional<std::string> compile_error{};
  std::string warnings{};
  std::vector<Outcome> outcomes{};
  std::vector<Outcome> unanswered{};  // cases that ran, and have no answer to be judged by
  size_t unjudged = 0;                // those, and cases with a fault
  Remarks remarks{};

  // The outcome that speaks for the rest: the catch of a wrong submission, or else the failure
  // with the smallest input. Null if there is none.
  const Outcome* decisive() const;
  bool as_expected() const;
  // What a validator says about a solution that passes, for in_language(). It may be empty.
  std::string learned() const;
};

struct BatchResult {
  std::vector<SolutionResult> solutions;
  size_t problems = 0;
  Remarks remarks;
  std::optional<Run> tests;

  int exit_code() const;
};

// The problems that the request names. Those that are skipped get a doubt in `result`.
std::vector<LoadedProblem> load_batch(const BatchRequest& request, Resources& resources,
                                      BatchResult& result);

void judge_batch(std::vector<LoadedProblem> problems, const BatchRequest& request,
                 Resources& resources, BatchResult& result);

}  // namespace judge
