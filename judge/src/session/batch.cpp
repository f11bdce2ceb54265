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
  std::vector<std::optional<Outcome>> outcomes{};  // by case, as are the faults
  Strings faults{};
};

struct Job {
  Problem problem;
  std::vector<Entry> entries{};
  std::optional<ReadyChecker> checker{};
  std::optional<LargeCases> large{};
};

void run_all(Workshop& workshop, const std::string& stage, const Tasks& tasks) {
  workshop.for_each(stage, tasks.size(), [&](size_t index) { tasks[index](); });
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

void compile(std::vector<Job>& jobs, const BatchRequest& request, Workshop& workshop) {
  Tasks tasks;
  for (Job& job : jobs) {
    const Problem& problem = job.problem;
    for (const Submission& submission : problem.submissions) job.entries.push_back({submission});
    for (Entry& entry : job.entries) {
      tasks.emplace_back(
          [&] { entry.program = workshop.build_solution(entry.submission.file, problem); });
    }
    tasks.emplace_back([&] { job.checker = workshop.build_checker(problem); });
    if (problem.generator("large").empty() || !request.cases_from.empty() ||
        !named(problem.cases, request.only_case).empty())
      continue;
    job.large.emplace();
    tasks.emplace_back(
        [&] { job.large->generator = workshop.build_helper(problem.generator("large"), problem); });
    tasks.emplace_back([&] {
      job.large->solver = workshop.build_helper(LargeCases::solver_of(problem), problem);
    });
  }
  run_all(workshop, "compiling", tasks);
}

void gather_cases(std::vector<Job>& jobs, const std::string& only_case, Workshop& workshop) {
  Tasks tasks;
  for (Job& job : jobs) {
    std::vector<Case>& cases = job.problem.cases;
    if (job.large) {
      for (const Case& test : job.large->list(workshop, job.problem)) cases.push_back(test);
    }
    if (!only_case.empty()) {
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
      if (test.input.empty()) tasks.emplace_back([&] { job.large->make(workshop, test); });
    }
  }
  run_all(workshop, "generating", tasks);
}

// Whether the case earned the verdict that the submission is there to earn.
bool judge_one(const Job& job, Entry& entry, size_t index, Workshop& workshop) {
  try {
    entry.outcomes[index] =
        workshop.judge(entry.program, job.problem, job.problem.cases[index], job.checker);
    return counts_as(entry.outcomes[index]->verdict, entry.submission.expected);
  } catch (const Error& fault) {
    entry.faults[index] = fault.what();
    return false;
  }
}

// A wrong submission goes through its cases in order, and stops where it is caught. Those tasks
// are the long ones, so they start first.
Tasks judging_tasks(std::vector<Job>& jobs, Workshop& workshop) {
  Tasks tasks, single_cases;
  for (Job& job : jobs) {
    const size_t count = job.problem.cases.size();
    for (Entry& entry : job.entries) {
      if (entry.program.executable.empty()) continue;
      entry.outcomes.resize(count);
      entry.faults.resize(count);
      if (entry.submission.expected == Verdict::AC) {
        for (size_t i = 0; i < count; ++i)
          single_cases.emplace_back([&, i] { judge_one(job, entry, i, workshop); });
        continue;
      }
      tasks.emplace_back([&, count] {
        for (size_t i = 0; i < count && !judge_one(job, entry, i, workshop);) ++i;
      });
    }
  }
  tasks.insert(tasks.end(), single_cases.begin(), single_cases.end());
  return tasks;
}

void collect(const Job& job, const Entry& entry, BatchResult& result) {
  SolutionResult solution{job.problem.name, job.problem.folder, entry.submission};
  if (entry.program.executable.empty()) solution.compile_error = entry.program.messages;
  for (const auto& outcome : entry.outcomes) {
    if (outcome) solution.outcomes.push_back(*outcome);
  }
  for (const std::string& fault : entry.faults) {
    if (fault.empty()) continue;
    ++solution.unjudged;
    if (!std::count(result.faults.begin(), result.faults.end(), fault))
      result.faults.push_back(fault);
  }
  result.solutions.push_back(std::move(solution));
  result.sources.insert(entry.program.files.begin(), entry.program.files.end());
  result.sources.insert(entry.program.headers.begin(), entry.program.headers.end());
}

}  // namespace

const Outcome* SolutionResult::decisive() const {
  const Outcome* smallest = nullptr;
  for (const Outcome& outcome : outcomes) {
    if (outcome.verdict == Verdict::AC) continue;
    if (counts_as(outcome.verdict, submission.expected)) return &outcome;
    if (!smallest || outcome.input_size < smallest->input_size) smallest = &outcome;
  }
  return smallest;
}

bool SolutionResult::as_expected() const {
  if (outcomes.empty() || unjudged > 0) return false;
  return counts_as(decisive() ? decisive()->verdict : Verdict::AC, submission.expected);
}

int BatchResult::exit_code() const {
  if (!faults.empty()) return 2;
  const bool passed = std::all_of(solutions.begin(), solutions.end(),
                                  [](const auto& each) { return each.as_expected(); });
  return passed && (!tests || tests->succeeded()) ? 0 : 1;
}

void judge_batch(std::vector<Problem> problems, const BatchRequest& request, Workshop& workshop,
                 BatchResult& result) {
  std::vector<Job> jobs;
  jobs.reserve(problems.size());
  for (Problem& problem : problems) jobs.push_back({std::move(problem)});
  compile(jobs, request, workshop);
  gather_cases(jobs, request.only_case, workshop);
  Tasks tasks = judging_tasks(jobs, workshop);
  if (!request.tests.empty()) {
    tasks.insert(tasks.begin(), [&] {
      result.tests = workshop.run({.arguments = {fs::absolute(request.tests)}});
    });
  }
  run_all(workshop, "judging", tasks);
  for (const Job& job : jobs) {
    if (const fs::path spare = job.problem.folder / "checker.cpp";
        !job.checker && fs::exists(spare)) {
      result.notes.push_back(shown(spare) + " was not used; name it with --checker");
    }
    for (const Entry& entry : job.entries) collect(job, entry, result);
  }
}

}  // namespace judge
