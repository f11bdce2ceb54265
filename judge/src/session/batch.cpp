#include "session/batch.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/generate.hpp"

namespace judge {
namespace {

using Tasks = std::vector<std::function<void()>>;

struct Entry {
  Submission submission;
  Program program{};
  std::string skipped{};                           // why
  std::vector<std::optional<Outcome>> outcomes{};  // by case, as are the faults
  Strings faults{};
};

struct Job {
  Problem problem;
  std::vector<Entry> entries{};
  Referees referees{};
  std::optional<LargeCases> large{};
};

void run_all(Resources& resources, const std::string& stage, const Tasks& tasks) {
  resources.for_each(stage, tasks.size(), [&](size_t index) { tasks[index](); });
}

// A case answers to its whole name, or to the last part of it if no whole name fits.
std::vector<Case> named(const std::vector<Case>& cases, const std::string& name) {
  std::vector<Case> exact, partial;
  for (const Case& test : cases) {
    if (test.name == name) exact.push_back(test);
    if (test.name.ends_with("/" + name)) partial.push_back(test);
  }
  return exact.empty() ? partial : exact;
}

// Of a package's submissions, one that cannot be built here need not stop the others.
void build_entry(const Problem& problem, Entry& entry, Resources& resources) {
  try {
    entry.program = resources.builder.build(entry.submission.file, Use::solution, problem);
  } catch (const Unsupported& reason) {
    if (!resources.settings.overrides.solution.empty()) throw;
    entry.skipped = fmt::format("skipped {}: {}", entry.submission.name, reason.what());
  }
}

void compile(std::vector<Job>& jobs, const BatchRequest& request, Resources& resources) {
  Tasks tasks;
  for (Job& job : jobs) {
    const Problem& problem = job.problem;
    for (const Submission& submission : problem.submissions) job.entries.push_back({submission});
    for (Entry& entry : job.entries)
      tasks.emplace_back([&] { build_entry(problem, entry, resources); });
    tasks.emplace_back([&] { job.referees = build_referees(problem, resources); });
    if (problem.generator("large").empty() || !resources.settings.overrides.cases_from.empty() ||
        !named(problem.cases, request.only_case).empty())
      continue;
    job.large.emplace();
    tasks.emplace_back([&] {
      job.large->generator =
          resources.builder.build(problem.generator("large"), Use::helper, problem);
    });
    tasks.emplace_back([&] {
      job.large->solver =
          resources.builder.build(LargeCases::solver_of(problem), Use::reference, problem);
    });
  }
  run_all(resources, "compiling", tasks);
  for (Job& job : jobs) {
    Strings skipped;
    for (const Entry& entry : job.entries) {
      for (const fs::path& file : entry.program.sources) request.on_source(file);
      for (const std::string& file : entry.program.headers) request.on_source(file);
      if (!entry.skipped.empty()) skipped.push_back(entry.skipped);
    }
    append(job.problem.notes, skipped);
    std::erase_if(job.entries, [](const Entry& entry) { return !entry.skipped.empty(); });
    if (job.entries.empty())
      job.problem.faults.push_back(fmt::format("{} has no submission that can be built here\n{}",
                                               job.problem.name, join(skipped, "\n")));
  }
}

// Only a LeetCode solution can be given pasted examples.
void read_examples(Job& job, Cache& cache) {
  Problem& problem = job.problem;
  for (const Entry& entry : job.entries) {
    if (entry.program.leetcode) return split_examples(*entry.program.leetcode, problem, cache);
  }
  if (std::none_of(job.entries.begin(), job.entries.end(),
                   [](const Entry& entry) { return entry.program.built(); }))
    return;
  Strings files;
  std::erase_if(problem.cases, [&](const Case& test) {
    if (test.examples) files.push_back(shown(test.input));
    return test.examples;
  });
  if (files.empty()) return;
  (problem.cases.empty() ? problem.faults : problem.notes)
      .push_back(fmt::format("left out {}: a file of examples is for a `class Solution`; for a "
                             "program with its own main, "
                             "name a folder with NAME.in and NAME.out",
                             some_of(files)));
}

void gather_cases(std::vector<Job>& jobs, const std::string& only_case, Resources& resources) {
  Tasks tasks;
  for (Job& job : jobs) {
    std::vector<Case>& cases = job.problem.cases;
    read_examples(job, resources.cache);
    if (job.large) {
      for (const Case& test : job.large->list(job.problem, resources)) cases.push_back(test);
    }
    if (!only_case.empty() &&
        std::none_of(cases.begin(), cases.end(), [](const Case& test) { return test.examples; })) {
      Strings names;
      for (const Case& test : cases) names.push_back(test.name);
      cases = named(cases, only_case);
      const std::string meant = closest(only_case, names);
      if (cases.empty()) {
        throw Error("{} has no case '{}'; {}", job.problem.name, only_case,
                    meant.empty() ? "--verbose lists them" : "did you mean " + meant + "?");
      }
    }
    for (Case& test : cases) {
      if (test.input.empty())
        tasks.emplace_back([&] { job.large->make(job.problem, job.referees, test, resources); });
    }
  }
  run_all(resources, "generating", tasks);
}

// Whether the case earned the verdict that the submission is there to earn.
bool judge_one(const Job& job, Entry& entry, size_t index, Resources& resources) {
  try {
    entry.outcomes[index] =
        judge_case(entry.program, job.problem, job.referees, job.problem.cases[index], resources);
    return entry.submission.expects(entry.outcomes[index]->verdict);
  } catch (const Error& fault) {
    entry.faults[index] = fault.what();
    return false;
  }
}

// A wrong submission goes through its cases in order, and stops where it is caught. Those tasks
// are the long ones, so they start first.
Tasks judging_tasks(std::vector<Job>& jobs, Resources& resources) {
  Tasks tasks, single_cases;
  for (Job& job : jobs) {
    const size_t count = job.problem.cases.size();
    for (Entry& entry : job.entries) {
      if (!entry.program.built()) continue;
      entry.outcomes.resize(count);
      entry.faults.resize(count);
      if (entry.submission.meant_to_pass()) {
        for (size_t i = 0; i < count; ++i)
          single_cases.emplace_back([&, i] { judge_one(job, entry, i, resources); });
        continue;
      }
      tasks.emplace_back([&, count] {
        for (size_t i = 0; i < count && !judge_one(job, entry, i, resources);) ++i;
      });
    }
  }
  tasks.insert(tasks.end(), single_cases.begin(), single_cases.end());
  return tasks;
}

void collect(const Job& job, const Entry& entry, BatchResult& result) {
  SolutionResult solution{job.problem.name, job.problem.folder, entry.submission};
  (entry.program.built() ? solution.warnings : solution.compile_error.emplace()) =
      entry.program.messages;
  for (const std::string& note : entry.program.notes) add_once(result.notes, note);
  Strings unanswered;
  for (const auto& outcome : entry.outcomes) {
    if (!outcome) continue;
    const bool judged = outcome->answered || outcome->verdict != Verdict::AC;
    (judged ? solution.outcomes : solution.unanswered).push_back(*outcome);
    if (!judged) unanswered.push_back(outcome->name);
    for (const std::string& note : outcome->notes)
      add_once(result.notes, entry.program.name + ": " + note);
  }
  solution.unjudged = unanswered.size();
  if (!unanswered.empty())
    add_once(result.faults,
             fmt::format("no answer was given for {}, so the output is shown and not judged",
                         some_of(unanswered)));
  for (const std::string& fault : entry.faults) {
    if (fault.empty()) continue;
    ++solution.unjudged;
    add_once(result.faults, fault);
  }
  result.solutions.push_back(std::move(solution));
}

// A report names a zip, and not its copy in the cache.
void relocate(BatchResult& result, const Zips& zips) {
  const auto mend = [&](auto& text) { text = zips.relocated(text); };
  std::ranges::for_each(result.notes, mend);
  std::ranges::for_each(result.faults, mend);
  for (SolutionResult& solution : result.solutions) {
    mend(solution.folder);
    mend(solution.submission.file);
    mend(solution.warnings);
    if (solution.compile_error) mend(*solution.compile_error);
    for (Outcome& outcome : solution.outcomes) {
      for (std::string* text : {&outcome.reason, &outcome.messages, &outcome.location}) mend(*text);
    }
  }
}

}  // namespace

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

int BatchResult::exit_code() const {
  if (!faults.empty()) return 2;
  const bool passed = std::all_of(solutions.begin(), solutions.end(),
                                  [](const auto& each) { return each.as_expected(); });
  return passed && (!tests || tests->succeeded()) ? 0 : 1;
}

void judge_batch(std::vector<Problem> problems, const BatchRequest& request, Resources& resources,
                 BatchResult& result) {
  std::vector<Job> jobs;
  jobs.reserve(problems.size());
  for (Problem& problem : problems) jobs.push_back({std::move(problem)});
  compile(jobs, request, resources);
  gather_cases(jobs, request.only_case, resources);
  Tasks tasks = judging_tasks(jobs, resources);
  if (!request.tests.empty()) {
    tasks.insert(tasks.begin(), [&] {
      result.tests = resources.runner.run({.arguments = {fs::absolute(request.tests)}});
    });
  }
  run_all(resources, "judging", tasks);
  for (const Job& job : jobs) {
    for (const std::string& note : standing_notes(job.problem, resources))
      add_once(result.notes, note);
    append(result.faults, job.problem.faults);
    for (const Entry& entry : job.entries) collect(job, entry, result);
  }
  relocate(result, resources.zips);
}

}  // namespace judge
