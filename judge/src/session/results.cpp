#include <algorithm>

#include "base/strings.hpp"
#include "session/problem_run.hpp"

namespace judge {
namespace {

void collect_entry(const ProblemRun& job, const SubmissionRun& entry, BatchResult& result) {
  SolutionResult solution{job.problem.name, job.problem.folder, entry.submission, entry.built};
  (entry.built.program.built() ? solution.warnings : solution.compile_error.emplace()) =
      entry.built.program.messages;

  for (const std::string& note : entry.built.program.notes) add_once(result.notes, note);
  for (const std::string& fault : entry.built.faults) add_once(result.faults, fault);
  Strings unanswered;
  for (const auto& outcome : entry.outcomes) {
    if (!outcome) continue;
    const bool judged = outcome->answered || outcome->verdict != Verdict::AC;
    (judged ? solution.outcomes : solution.unanswered).push_back(*outcome);
    const auto has_own_fault = [&](const Case& test) {
      return test.name == outcome->name && !test.missing_answer.empty();
    };
    if (!judged && std::ranges::none_of(entry.built.cases, has_own_fault))
      unanswered.push_back(outcome->name);
    for (const std::string& note : outcome->notes)
      add_once(result.notes, entry.built.program.name + ": " + note);
  }
  solution.unjudged = solution.unanswered.size();
  if (!unanswered.empty())
    add_once(result.faults,
             fmt::format("no answer was given for {}, so the output is shown and not judged",
                         some_of(unanswered)));
  for (const std::string& fault : entry.faults) {
    if (fault.empty()) continue;
    ++solution.unjudged;
    add_once(result.faults, fault);
  }
  if (!entry.unexpected.empty() && solution.as_expected())
    result.notes.push_back(fmt::format("{} also gets {}, which it is not meant to",
                                       entry.built.program.name, entry.unexpected));
  result.solutions.push_back(std::move(solution));
}

// A report names a zip, and not its copy in the cache.
void relocate(SolutionResult& solution, const Zips& zips) {
  const auto relocate_text = [&](auto& text) { text = zips.relocated(text); };
  relocate_text(solution.folder);
  relocate_text(solution.submission.file);
  relocate_text(solution.submission.name);
  relocate_text(solution.warnings);
  for (std::string& text : solution.built.examples_read) relocate_text(text);
  if (solution.compile_error) relocate_text(*solution.compile_error);
  for (Outcome& outcome : solution.outcomes) {
    for (std::string* text : {&outcome.reason, &outcome.messages, &outcome.location})
      relocate_text(*text);
  }
}

}  // namespace

void collect(const ProblemRun& job, const BatchRequest& request, const Resources& resources,
             BatchResult& result) {
  for (const Strings& notes : {standing_notes(*job.plan, resources), job.notes}) {
    for (const std::string& note : notes) add_once(result.notes, note);
  }
  for (const Strings& faults : {job.plan->faults, job.faults}) {
    for (const std::string& fault : faults) add_once(result.faults, fault);
  }
  for (const SubmissionRun& entry : job.entries) {
    collect_entry(job, entry, result);
    Strings findings = entry.built.findings;
    if (const std::string learned = result.solutions.back().learned();
        !learned.empty() && !resources.settings.overrides.solution.empty())
      findings.push_back("it is right, " + learned);
    for (const std::string& finding : findings)
      add_once(result.notes, entry.built.program.name + ": " + in_language(finding));
    relocate(result.solutions.back(), resources.zips);
    request.on_solution(result.solutions.back());
  }
}

const Outcome* SolutionResult::decisive() const {
  const Outcome* smallest = nullptr;
  for (const Outcome& outcome : outcomes) {
    if (outcome.verdict == Verdict::AC) continue;
    if (submission.expects(outcome.verdict)) return &outcome;
    if (!smallest || outcome.input_size < smallest->input_size) smallest = &outcome;
  }
  return smallest;
}

bool SolutionResult::as_expected() const {
  if (outcomes.empty() || unjudged > 0) return false;
  return submission.expects(decisive() ? decisive()->verdict : Verdict::AC);
}

std::string SolutionResult::learned() const {
  const auto found =
      std::ranges::find_if(outcomes, [](const Outcome& each) { return !each.learned.empty(); });
  return as_expected() && found != outcomes.end() ? found->learned : "";
}

int BatchResult::exit_code() const {
  if (!faults.empty()) return 2;
  const bool passed = std::all_of(solutions.begin(), solutions.end(),
                                  [](const auto& each) { return each.as_expected(); });
  return passed && (!tests || tests->succeeded()) ? 0 : 1;
}

}  // namespace judge
