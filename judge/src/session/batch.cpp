#include "session/batch.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "base/workers.hpp"
#include "session/choose.hpp"
#include "session/chosen.hpp"
#include "session/endless.hpp"
#include "session/problem_run.hpp"
#include "session/together.hpp"

namespace judge {
namespace {

constexpr double kTestSeconds = 1200;  // a test program may first have to be compiled

// The same steps, each of which also shows how many have ended.
Steps with_progress(const char* stage, Steps steps, const Resources& resources) {
  const auto done = std::make_shared<std::atomic<size_t>>(0);
  resources.progress(stage, 0, steps.size());
  for (std::function<void()>& step : steps) {
    step = [&resources, stage, done, work = step, count = steps.size()] {
      work();
      resources.progress(stage, ++*done, count);
    };
  }
  return steps;
}

// Of a package's submissions, one that cannot be built here need not stop the others.
void build_entry(const ProblemRun& job, SubmissionRun& entry, Resources& resources) {
  try {
    Sources sources =
        resources.builder.gather(entry.submission.file, Use::solution, job.problem.build_rules);
    if (!entry.submission.standard.empty()) sources.standard = entry.submission.standard;
    entry.built = build_solution(sources, job, job.plan->cases, resources);
  } catch (const Unsupported& reason) {
    if (!resources.settings.overrides.solution.empty()) throw;
    entry.skipped = fmt::format("skipped {}: {}", entry.submission.name, reason.what());
  }
}

Steps compiling_steps(ProblemRun& job, bool is_first, const Strings& chosen, Resources& resources) {
  Steps steps;
  const Problem& problem = job.problem;
  for (const Submission& submission : problem.submissions) job.entries.push_back({submission});
  for (SubmissionRun& entry : job.entries)
    steps.emplace_back([&] { build_entry(job, entry, resources); });
  steps.emplace_back([&] { job.checkers(); });
  const auto is_other = [&](const std::string& name) {
    const auto has_name = [&](const Case& test) { return is_named(test, name); };
    return (name.starts_with(kSmallInputs) && !problem.generator("every").empty()) ||
           (contains(name, "/") && std::ranges::any_of(job.plan->cases, has_name));
  };
  if (problem.generator("large").empty() || !resources.settings.overrides.cases_from.empty() ||
      (!chosen.empty() && std::ranges::all_of(chosen, is_other)))
    return steps;
  job.large.emplace().scratch = resources.cache.stage();
  // The first verdict does not wait for a precompiled header.
  steps.emplace_back([&, is_first] { job.large->build_generator(job, !is_first, resources); });
  steps.emplace_back([&, is_first] { job.large->build_reference(job, !is_first, resources); });
  return steps;
}

void after_compiling(ProblemRun& job, const BatchRequest& request) {
  Strings skipped;
  for (const SubmissionRun& entry : job.entries) {
    for (const fs::path& file : entry.built.program.sources) request.on_source(file);
    for (const std::string& file : entry.built.program.headers) request.on_source(file);
    if (!entry.skipped.empty()) skipped.push_back(entry.skipped);
  }
  job.remarks.add({.notes = skipped});
  std::erase_if(job.entries, [](const SubmissionRun& entry) { return !entry.skipped.empty(); });
  if (job.entries.empty())
    job.remarks.fault(fmt::format("{} has no submission that can be built here\n{}",
                                  job.problem.name, join(skipped, "\n")));
}

// Examples that are still a file of their own were not for this kind of program.
void leave_out_examples(BuiltSolution& solution) {
  Strings files;
  std::erase_if(solution.cases, [&](const Case& test) {
    if (test.examples) files.push_back(shown(test.input));
    return test.examples;
  });
  if (files.empty()) return;
  solution.program.remarks.doubt(
      fmt::format("left out {}: a file of examples is for a `class Solution`", some_of(files)),
      "for a program with its own main, write each example as NAME.in and NAME.out instead");
}

Steps generating_steps(ProblemRun& job, const Strings& chosen, Resources& resources) {
  Steps steps;
  if (job.large) job.generated = job.large->list(resources);
  for (Case& test : job.generated) {
    if (is_chosen(test, chosen))
      steps.emplace_back([&] { job.large->make(job.checkers(), test, resources); });
  }
  return steps;
}

// The user's own solution gets the whole list, and any solution gets what --case names. The list
// is a case with no files, and comes first because it takes the longest.
void add_small_inputs(const ProblemRun& job, BuiltSolution& solution, const Strings& chosen,
                      Resources& resources) {
  const Overrides& overrides = resources.settings.overrides;
  if (job.problem.generator("every").empty() || !overrides.cases_from.empty()) return;
  for (const std::string& name : chosen) {
    const size_t number = SmallInputs::number_in(name);
    if (number == 0) continue;
    const SmallInputs inputs =
        SmallInputs(job, solution.mode.called.empty(), resources).taken_by(solution);
    if (number <= inputs.size()) solution.cases.push_back(inputs.single(number - 1));
  }
  if ((chosen.empty() ? !overrides.solution.empty() : has(chosen, kSmallInputs)) &&
      SmallInputs::are_for(job.problem, solution, resources.settings.build.plain,
                           solution.program.remarks))
    solution.cases.insert(solution.cases.begin(),
                          job.plan->make_case(std::string(kSmallInputs), "", ""));
}

bool is_whole_list(const Case& test) { return test.input.empty() && test.name == kSmallInputs; }

void gather_cases(ProblemRun& job, const Strings& chosen, Resources& resources) {
  for (SubmissionRun& entry : job.entries) {
    BuiltSolution& solution = entry.built;
    if (!solution.program.built()) continue;
    leave_out_examples(solution);
    solution.cases.insert(solution.cases.end(), job.generated.begin(), job.generated.end());
    keep_what_it_takes(solution, solution.cases);
    add_small_inputs(job, solution, chosen, resources);
    if (!chosen.empty()) keep_only(chosen, solution);
    if (solution.cases.empty() || !is_whole_list(solution.cases[0])) continue;
    entry.list = on_first_call<std::shared_ptr<SmallInputsRun>>([&] {
      return std::make_shared<SmallInputsRun>(
          solution, job.checkers(), SmallInputs(job, solution.mode.called.empty(), resources),
          resources);
    });
  }
}

void judge_one(const ProblemRun& job, SubmissionRun& entry, size_t index, Resources& resources) {
  try {
    const Case& test = entry.built.cases[index];
    entry.outcomes[index] = is_whole_list(test)
                                ? entry.list()->outcome()
                                : judge_case(entry.built, job.checkers(), test, resources);
  } catch (const Error& fault) {
    entry.faults[index] = fault.what();
  }
}

// Its result ends with the case that catches it. The other stored cases are still run, to see that
// it gets no other verdict, unless each might take the whole time limit.
void judge_wrong(const ProblemRun& job, SubmissionRun& entry, Resources& resources) {
  const size_t count = entry.outcomes.size(), stored = count - job.generated.size();
  Verdict caught = Verdict::AC;
  for (size_t i = 0; i < (caught == Verdict::AC ? count : stored) && caught != Verdict::TLE; ++i) {
    judge_one(job, entry, i, resources);
    const std::optional<Outcome> outcome =
        caught == Verdict::AC ? entry.outcomes[i] : std::exchange(entry.outcomes[i], {});
    if (!outcome || outcome->passed()) continue;
    if (entry.submission.expects(outcome->verdict())) {
      caught = outcome->verdict();
    } else if (entry.unexpected.empty()) {
      entry.unexpected =
          fmt::format("{} on {} ({})", name_of(outcome->verdict()), outcome->name, outcome->reason);
    }
    if (caught != Verdict::AC && !entry.unexpected.empty()) return;
  }
}

void start_list(SubmissionRun& entry, size_t part) {
  try {
    entry.list()->run_part(part);
  } catch (const Error&) {
    return;  // it is thrown again when the list is judged
  }
}

// The wrong submissions take the longest, so they start first.
Steps judging_steps(ProblemRun& job, Resources& resources) {
  Steps steps, single_cases;
  for (SubmissionRun& entry : job.entries) {
    const size_t count = entry.built.cases.size();
    if (!entry.built.program.built()) continue;
    entry.outcomes.resize(count);
    entry.faults.resize(count);
    if (entry.submission.meant_to_pass()) {
      for (int part = 0; entry.list && part < resources.settings.jobs; ++part)
        single_cases.emplace_back([&, part] { start_list(entry, part); });
      for (size_t i = entry.list ? 1 : 0; i < count; ++i)
        single_cases.emplace_back([&, i] { judge_one(job, entry, i, resources); });
      continue;
    }
    steps.emplace_back([&] { judge_wrong(job, entry, resources); });
  }
  steps.insert(steps.end(), single_cases.begin(), single_cases.end());
  return steps;
}

// The failure of a case after others takes the place of its own outcome.
void judge_in_one_process(const ProblemRun& job, SubmissionRun& entry, Resources& resources) {
  std::vector<Case> passed;
  for (size_t i = 0; i < entry.outcomes.size(); ++i) {
    const std::optional<Outcome>& alone = entry.outcomes[i];
    if (!alone || !alone->passed() || alone->coverage) continue;
    passed.push_back(entry.built.cases[i]);
  }
  if (passed.size() < entry.outcomes.size() && !entry.submission.meant_to_pass()) return;
  try {
    Outcome together = judge_together(entry.built, job.checkers(), passed, resources);
    for (std::optional<Outcome>& outcome : entry.outcomes) {
      if (!outcome) continue;
      outcome->remarks.add(together.remarks);
      if (outcome->name != together.name) continue;
      together.usage = outcome->usage;
      outcome = together;
    }
  } catch (const Error& fault) {
    entry.faults.emplace_back(fault.what());
  }
}

Steps sharing_steps(ProblemRun& job, Resources& resources) {
  Steps steps;
  for (SubmissionRun& entry : job.entries) {
    if (!entry.built.program.built()) continue;
    steps.emplace_back([&] {
      if (entry.list) judge_one(job, entry, 0, resources);
      if (entry.built.mode.shares_process) judge_in_one_process(job, entry, resources);
      Outcome* smallest = nullptr;
      for (std::optional<Outcome>& outcome : entry.outcomes) {
        if (outcome && !outcome->passed() &&
            (!smallest || outcome->input_size < smallest->input_size))
          smallest = &*outcome;
      }
      if (smallest && !resources.settings.overrides.solution.empty())
        locate_loop(entry.built, *smallest, resources);
    });
  }
  return steps;
}

// A problem is reported when all its submissions are judged. As a task of its own, the first
// submission gets its verdict before the others have been compiled.
void split_off_first_submission(std::vector<LoadedProblem>& tasks) {
  std::vector<Submission>& all = tasks[0].problem.submissions;
  // One in another language might lack its toolchain, and a task must have something to judge.
  const auto is_cpp = [](const Submission& each) { return each.file.extension() == ".cpp"; };
  if (std::ranges::count_if(all, is_cpp) < 2 || !is_cpp(all[0])) return;
  LoadedProblem first = tasks[0];
  first.problem.submissions.resize(1);
  first.problem.build_rules.precompiles = false;
  all.erase(all.begin());
  tasks.insert(tasks.begin(), std::move(first));
}

}  // namespace

void judge_batch(std::vector<LoadedProblem> problems, const BatchRequest& request,
                 Resources& resources, BatchResult& result) {
  if (!request.first.empty()) split_off_first_submission(problems);
  std::vector<ProblemRun> jobs;
  jobs.reserve(problems.size());
  for (LoadedProblem& task : problems) jobs.push_back({std::move(task)});
  std::vector<Track> tracks;
  std::mutex turn;  // for the result, and for what the request is told
  auto waiting = jobs.begin();
  for (ProblemRun& job : jobs) {
    const auto compile = [&] {
      return with_progress("compiling",
                           compiling_steps(job, &job == jobs.data(), request.only_cases, resources),
                           resources);
    };
    const auto generate = [&] {
      std::unique_lock lock(turn);
      after_compiling(job, request);
      lock.unlock();
      return with_progress("generating", generating_steps(job, request.only_cases, resources),
                           resources);
    };
    const auto judge = [&] {
      gather_cases(job, request.only_cases, resources);
      return with_progress("judging", judging_steps(job, resources), resources);
    };
    const auto share = [&] { return sharing_steps(job, resources); };
    const auto finish = [&] {
      // The first problem's cases stay, as a debugger may be opened on one.
      if (job.large && &job != jobs.data()) fs::remove_all(job.large->scratch);
      const std::lock_guard lock(turn);
      for (job.done = true; waiting != jobs.end() && waiting->done; ++waiting)
        collect(*waiting, request, resources, result);
      return Steps{};
    };
    tracks.push_back({compile, generate, judge, share, finish});
  }
  if (!request.tests.empty()) {
    const auto test = [&] {
      Command command{.arguments = {fs::absolute(request.tests)}};
      command.limits.seconds = kTestSeconds;
      result.tests = resources.runner.run(command);
      return Steps{};
    };
    // In the middle, it neither delays the first verdicts nor runs alone at the end.
    tracks.insert(tracks.begin() + std::ssize(tracks) / 2, Track{test});
  }
  run_tracks(tracks, resources.settings.jobs);
  result.remarks.edit([&](const std::string& text) { return resources.zips.relocated(text); });
}

}  // namespace judge
