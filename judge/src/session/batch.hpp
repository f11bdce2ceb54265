// Judges many solutions on many problems, keeping all workers busy.
#pragma once
#include <set>

#include "session/workshop.hpp"

namespace judge {

struct BatchRequest {
  Strings folders;  // or names of shipped problems
  std::string solution, cases_from, only_case;
  std::string tests;  // a program whose success is part of the result
};

struct SolutionResult {
  std::string problem;
  fs::path folder;
  Submission submission;
  std::optional<std::string> compile_error{};
  std::vector<Outcome> outcomes{};
  size_t unjudged = 0;  // cases with a fault

  // The outcome that speaks for the rest: the catch of a wrong submission, or else the failure
  // with the smallest input. Null if there is none.
  const Outcome* decisive() const;
  bool as_expected() const;
};

struct BatchResult {
  std::vector<SolutionResult> solutions;
  size_t problems = 0;
  Strings notes, faults;
  std::optional<Run> tests;
  std::set<std::string> sources;  // all that the solutions were built from

  int exit_code() const;
};

// The problems that the request names. Those that are skipped get a note in `result`.
std::vector<Problem> load_batch(const BatchRequest& request, const Home& home, BatchResult& result);

void judge_batch(std::vector<Problem> problems, const BatchRequest& request, Workshop& workshop,
                 BatchResult& result);

}  // namespace judge
