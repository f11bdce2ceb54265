#include "study/judging.hpp"

#include <algorithm>

#include "session/endless.hpp"
#include "session/generate.hpp"
#include "session/small_inputs_run.hpp"
#include "session/together.hpp"
#include "study/findings.hpp"

namespace judge::study {
namespace {

std::vector<Case> all_cases(const LoadedProblem& loaded, Resources& resources) {
  LargeCases large{.generator = {}, .reference = {}, .scratch = resources.cache.stage()};
  large.build_generator(loaded, true, resources);
  large.build_reference(loaded, true, resources);
  std::vector<Case> cases = large.list(resources);
  for (Case& test : cases) large.make(loaded.checkers(), test, resources);
  cases.insert(cases.end(), loaded.plan->cases.begin(), loaded.plan->cases.end());
  std::multimap<std::uintmax_t, Case> by_size;
  for (const Case& test : cases) by_size.emplace(fs::file_size(test.input), test);
  std::ranges::transform(by_size, cases.begin(), [](const auto& each) { return each.second; });
  return cases;
}

struct Work {
  std::optional<SmallInputsRun> small;
  Outcome of_cases;
  std::string growth;
};

Steps judging_steps(Work& work, const Inputs& inputs, FunctionResult& result,
                    Resources& resources) {
  const Task& task = *result.trial.shape.task;
  BuiltSolution& built = result.trial.built;
  built.cases = inputs.cases();
  keep_what_it_takes(built, built.cases);
  work.small.emplace(built, task.loaded.checkers(), inputs.small(), resources);
  Steps steps;
  for (int part = 0; part < resources.settings.jobs; ++part)
    steps.emplace_back([&, part] { work.small->run_part(part); });
  steps.emplace_back([&] {
    if (work.small->has_failed()) return;
    work.of_cases = first_failure(built, task.loaded.checkers(), built.cases, resources);
    if (work.of_cases.passed()) work.growth = about_growth(task, built, resources);
  });
  return steps;
}

void conclude(Work& work, FunctionResult& result, Resources& resources) {
  const Task& task = *result.trial.shape.task;
  const BuiltSolution& built = result.trial.built;
  SolutionResult& judged = result.judged.emplace(SolutionResult{
      task.name(), task.loaded.problem.folder, task.loaded.problem.submissions.at(0), built});
  judged.outcomes = {work.small.value().outcome()};
  // The cases were left out if a small input seemed to fail.
  if (judged.outcomes[0].passed())
    judged.outcomes.push_back(
        work.small->has_failed()
            ? first_failure(built, task.loaded.checkers(), built.cases, resources)
            : work.of_cases);
  Outcome& last = judged.outcomes.back();
  locate_loop(built, last, resources);
  if (!judged.outcomes[0].passed() && !result.trial.preparers.empty()) {
    result.trial.failure = last;
    return result.judged.reset();
  }
  judged.remarks = remarks_about(built, judged.decisive(), resources);
  for (const Outcome& outcome : judged.outcomes) {
    if (last.passed()) judged.remarks.add(outcome.remarks);
  }
  result.findings = {last.passed() ? work.growth
                     : last.verdict() == Verdict::WA && !result.trial.shape.first_index
                         ? about_counting(task, built, resources)
                         : ""};
}

}  // namespace

Inputs::Inputs(const Task& task, Resources& resources)
    : small(on_first_call<SmallInputs>([&] { return SmallInputs(task.loaded, false, resources); })),
      cases(on_first_call<std::vector<Case>>([&] { return all_cases(task.loaded, resources); })) {}

Track judging_track(size_t place, const Trials& trials, const std::map<const Task*, Inputs>& inputs,
                    FunctionResult& result, Resources& resources) {
  const auto work = std::make_shared<Work>();
  const auto start = [&, work, place] {
    const Trial& trial = result.trial = trials.of(place);
    if (trial.failure && trial.failure->verdict() == Verdict::WA && !trial.shape.first_index)
      result.findings = {about_counting(*trial.shape.task, trial.built, resources)};
    return trial.is_confirmed()
               ? judging_steps(*work, inputs.at(trial.shape.task), result, resources)
               : Steps{};
  };
  const auto end = [&, work] {
    if (work->small) conclude(*work, result, resources);
    return Steps{};
  };
  return {start, end};
}

}  // namespace judge::study
