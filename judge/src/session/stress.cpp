#include "session/stress.hpp"

#include <algorithm>
#include <map>

#include "base/strings.hpp"
#include "load/cases.hpp"
#include "session/minimise.hpp"
#include "session/small_inputs_run.hpp"

namespace judge {
namespace {

void try_small_inputs(const LoadedProblem& task, StressRun& run, Resources& resources,
                      StressResult& result) {
  if (!SmallInputs::are_for(task.problem, run.solution, resources.settings.build.plain,
                            run.remarks))
    return;
  SmallInputsRun list(run.solution, task.checkers(),
                      SmallInputs(task, run.solution.mode.called.empty(), resources), resources);
  resources.for_each("trying the small inputs", resources.settings.jobs,
                     [&](size_t part) { list.run_part(part); });
  const Outcome outcome = list.outcome();
  run.of_passes.add(outcome.remarks);
  result.coverage = outcome.coverage;
  const Strings cases = outcome.fails_with.value_or(Strings{});
  if (outcome.passed()) return;
  const auto texts = [&](const std::string& name) {
    const Case test = list.inputs().single(SmallInputs::number_in(name) - 1);
    return std::pair(read_file(test.input, kMiB), read_file(test.answer, kMiB));
  };
  result.failure = {.input = outcome.failing_part, .answer = "", .outcome = outcome};
  if (cases.empty() || cases[0] == kSmallInputs) return;
  result.failure->answer = texts(cases.back()).second;
  if (cases.size() > 1) result.failure->earlier = texts(cases[0]);
}

// Finds the failure with the lowest seed, however many workers there are.
void search(StressRun& run, const StressRequest& request, const Resources& resources,
            StressResult& result) {
  std::mutex mutex;
  std::atomic<size_t> first = request.runs;
  std::map<std::string, size_t> earliest;  // by an input's hash
  resources.for_each("stressing", request.runs, [&](size_t index) {
    if (index > first) return;
    const std::int64_t seed = request.seed + static_cast<std::int64_t>(index);
    const Generated input = run.from_seed(seed);
    std::unique_lock lock(mutex);
    size_t& seen = earliest.emplace(digest({input.text}), index).first->second;
    if (seen < index) return;
    seen = index;
    lock.unlock();
    std::optional<Counterexample> failure = run.attempt(seed, input);
    lock.lock();
    if (!failure || index > first) return;
    first = index;
    result.failure = std::move(failure);
  });
  result.runs = std::min(first + 1, request.runs);
  result.different = std::count_if(earliest.begin(), earliest.end(),
                                   [&](const auto& each) { return each.second <= first; });
}

void doubt_agreement(StressRun& run, const Plan& plan, const StressRequest& request,
                     const StressResult& result) {
  const char* advice = request.generator_arguments.empty() ? "seed it from its first argument"
                                                           : "seed it from its last argument";
  if (result.different == 1 && result.runs > 1)
    throw Error("every input from {} was the same, so nothing was tested; {}", run.generator.name,
                advice);
  if (!run.any_answer && !plan.interactor && plan.checkers.empty())
    throw Error(
        "the reference {} printed nothing on any input, so nothing was tested; print to standard "
        "output",
        run.reference.program.name);
  if (result.different * 10 < result.runs)
    run.remarks.doubt(
        fmt::format("only {} of the {} inputs differ", result.different, result.runs),
        fmt::format("if {} has more to give, {}, and not from the clock; otherwise add --runs {}",
                    run.generator.name, advice, 10 * result.different));
}

}  // namespace

StressResult stress(const LoadedProblem& task, const StressRequest& request, Resources& resources) {
  StressRun run(task, request, resources);
  const Program& program = run.solution.program;
  StressResult result;
  result.built = run.solution;
  result.built.cases.clear();  // the sample is none of its cases
  result.has_reference = run.reference.program.built();
  (program.built() ? result.warnings : result.compile_error.emplace()) = program.messages;
  if (program.built() && request.generator.empty() && request.reference.empty())
    try_small_inputs(task, run, resources, result);
  if (program.built() && !result.failure) {
    search(run, request, resources, result);
    if (result.failure) {
      minimise(run, result, resources);
    } else {
      doubt_agreement(run, *task.plan, request, result);
      result.failure = run.attempt_together();
      result.shrinking = Shrinking::not_tried;
    }
  }
  result.remarks =
      remarks_about(run.solution, result.failure ? &result.failure->outcome : nullptr, resources);
  if (result.failure) run.of_passes.doubts.clear();
  for (const Remarks& more : {run.remarks, run.of_passes}) result.remarks.add(more);
  result.remarks.edit([&](const std::string& text) { return resources.zips.relocated(text); });
  return result;
}

int StressResult::exit_code() const {
  return !remarks.doubts.empty() ? 2 : failure || compile_error ? 1 : 0;
}

fs::path save_case(const fs::path& folder, const std::string& input, const std::string& answer) {
  const Case test = unused_case(folder, "stress");
  try {
    for (const fs::path& file : {test.answer, test.input})
      fs::create_directories(file.parent_path());
    write_file(test.answer, answer);
    write_file(test.input, input);
  } catch (...) {
    // Half a case would give wrong verdicts.
    std::error_code ignored;
    for (const fs::path& file : {test.answer, test.input}) fs::remove(file, ignored);
    throw;
  }
  return test.input;
}

}  // namespace judge
