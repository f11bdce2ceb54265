#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "session/problem_run.hpp"

namespace judge {
namespace {

// A failure may come from bytes that the solution took for UTF-8.
void doubt_encoding(const Plan& plan, const Outcome& failure, Remarks& remarks) {
  const auto test = std::ranges::find(plan.cases, failure.name, &Case::name);
  if (test == plan.cases.end() || !test->encoding.empty()) return;
  for (const fs::path& file : {test->input, test->answer}) {
    if (!file.empty() && fs::file_size(file) <= 16 * kMiB && !is_text(read_text(file, 64 * kMiB)))
      remarks.doubt(shown(file) + " is not UTF-8 text, and its case fails",
                    "name its encoding, as in --encoding gbk, or add --raw if its bytes are meant");
  }
}

SolutionResult result_of(const ProblemRun& job, const SubmissionRun& entry,
                         const Resources& resources) {
  const Program& program = entry.built.program;
  SolutionResult solution{job.problem.name, job.problem.folder, entry.submission, entry.built};
  (program.built() ? solution.warnings : solution.compile_error.emplace()) = program.messages;
  Remarks of_cases;
  Strings unanswered;
  for (const auto& outcome : entry.outcomes) {
    if (!outcome) continue;
    const bool judged = outcome->answered || !outcome->passed();
    (judged ? solution.outcomes : solution.unanswered).push_back(*outcome);
    const auto has_own_fault = [&](const Case& test) {
      return test.name == outcome->name && !test.missing_answer.empty();
    };
    if (!judged && std::ranges::none_of(entry.built.cases, has_own_fault))
      unanswered.push_back(outcome->name);
    of_cases.add(outcome->remarks);
  }
  const Outcome* failure = solution.decisive();
  Remarks& remarks = solution.remarks = remarks_about(entry.built, failure, resources);
  if (failure) of_cases.doubts.clear();
  remarks.add(of_cases, program.name + ": ");
  if (failure && entry.submission.meant_to_pass() && !resources.settings.raw)
    doubt_encoding(*job.plan, *failure, remarks);
  solution.unjudged = solution.unanswered.size();
  if (!unanswered.empty())
    remarks.fault(
        no_answer(some_of(unanswered), "add `Expected:` and the right answer below its values"));
  for (const std::string& fault : entry.faults) {
    if (fault.empty()) continue;
    ++solution.unjudged;
    remarks.fault(fault);
  }
  if (!entry.unexpected.empty() && solution.as_expected())
    remarks.note(
        fmt::format("{} also gets {}, which it is not meant to", program.name, entry.unexpected));
  if (!solution.learned().empty() && !resources.settings.overrides.solution.empty())
    remarks.note(fmt::format("{}: it is right, {}", program.name, in_language(solution.learned())));
  return solution;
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
    for (std::string* text : {&outcome.reason, &outcome.messages, &outcome.display.location})
      relocate_text(*text);
  }
}

}  // namespace

void collect(const ProblemRun& job, const BatchRequest& request, const Resources& resources,
             BatchResult& result) {
  result.remarks.add(job.plan->remarks);
  result.remarks.add(job.remarks);
  for (const SubmissionRun& entry : job.entries) {
    result.solutions.push_back(result_of(job, entry, resources));
    request.review(job, result.solutions.back());
    result.remarks.add(result.solutions.back().remarks);
    relocate(result.solutions.back(), resources.zips);
    request.on_solution(result.solutions.back());
  }
}

const Outcome* SolutionResult::decisive() const {
  const Outcome* smallest = nullptr;
  for (const Outcome& outcome : outcomes) {
    if (outcome.passed()) continue;
    if (submission.expects(outcome.verdict())) return &outcome;
    if (!smallest || outcome.input_size < smallest->input_size) smallest = &outcome;
  }
  return smallest;
}

bool SolutionResult::as_expected() const {
  if (outcomes.empty() || unjudged > 0) return false;
  return submission.expects(decisive() ? decisive()->verdict() : Verdict::AC);
}

std::string SolutionResult::learned() const {
  const auto found =
      std::ranges::find_if(outcomes, [](const Outcome& each) { return !each.learned.empty(); });
  return as_expected() && found != outcomes.end() ? found->learned : "";
}

int BatchResult::exit_code() const {
  if (!remarks.errors().empty()) return 2;
  const bool passed = std::all_of(solutions.begin(), solutions.end(),
                                  [](const auto& each) { return each.as_expected(); });
  return passed && (!tests || tests->succeeded()) ? 0 : 1;
}

}  // namespace judge
