// One problem of a batch while it is judged, and how that becomes results.
#pragma once
#include "session/batch.hpp"
#include "session/generate.hpp"
#include "session/small_inputs_run.hpp"

namespace judge {

struct SubmissionRun {
  Submission submission;
  BuiltSolution built{};
  std::string skipped{};                           // why
  std::vector<std::optional<Outcome>> outcomes{};  // by case, as are the faults
  Strings faults{};
  std::string unexpected{};  // the first verdict of a wrong submission that it is not meant to get
  std::function<const std::shared_ptr<SmallInputsRun>&()> list{};  // if its first case is that
};

struct ProblemRun : LoadedProblem {
  std::vector<SubmissionRun> entries{};
  std::optional<LargeCases> large{};
  std::vector<Case> generated{};
  Remarks remarks{};
  bool done = false;
};

// Adds a finished job to `result`, and tells the request of each solution.
void collect(const ProblemRun& job, const BatchRequest& request, const Resources& resources,
             BatchResult& result);

}  // namespace judge
