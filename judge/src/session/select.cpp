// Which problems and solutions a request means.
#include <algorithm>

#include "base/strings.hpp"
#include "load/collection.hpp"
#include "session/batch.hpp"

namespace judge {
namespace {

fs::path default_folder(const Overrides& overrides, const Home& home) {
  if (fs::is_directory(overrides.cases_from)) return overrides.cases_from;
  if (!overrides.cases_from.empty()) return fs::absolute(overrides.cases_from).parent_path();
  if (overrides.solution.empty()) return is_problem(".") ? "." : home.root / "problems";
  // make runs in the checkout, whose files are nobody's cases.
  fs::path folder = fs::equivalent(".", home.root) ? problem_of(overrides.solution) : ".";
  if (fs::exists(folder) && !fs::equivalent(folder, home.root)) return folder;
  throw Error("there are no cases beside {}; name a problem (P=) or a folder of cases (DIR=)",
              overrides.solution);
}

// Throws if that leaves nothing to judge.
LoadedProblem with_chosen_work(LoadedProblem task, const BatchRequest& request,
                               const Overrides& overrides) {
  Problem& problem = task.problem;
  const Plan& plan = *task.plan;
  // Only the problem's whole set of cases has to catch its wrong submissions.
  if (!overrides.cases_from.empty() || !request.only_cases.empty())
    std::erase_if(problem.submissions,
                  [](const Submission& each) { return !each.meant_to_pass(); });
  if (plan.cases.empty() && (!overrides.cases_from.empty() || problem.generator("large").empty())) {
    throw Error(
        "{} has no cases; name a problem, or a folder with NAME.in and NAME.out or NAME.ans\n{}",
        shown(overrides.cases_from.empty() ? problem.folder : overrides.cases_from),
        plan.remarks.all_lines());
  }
  if (problem.submissions.empty()) {
    throw Error(
        "{} has no file in submissions/accepted; name one with --solution (SRC= for make)\n{}",
        shown(problem.folder), problem.remarks.all_lines());
  }
  return task;
}

}  // namespace

std::vector<LoadedProblem> load_batch(const BatchRequest& request, Resources& resources,
                                      BatchResult& result) {
  Overrides overrides = resources.settings.overrides;
  overrides.cases_from = resources.zips.as_folder(overrides.cases_from);
  // A rerun command may name a submission inside a zip.
  if (!is_zip(overrides.solution))
    overrides.solution = resources.zips.as_folder(overrides.solution);
  if (!overrides.cases_from.empty() && !fs::is_directory(overrides.cases_from) &&
      !fs::is_regular_file(overrides.cases_from))
    throw Error("{} is not a folder or a file; name the one that holds the cases",
                shown(overrides.cases_from));
  std::vector<fs::path> folders;
  for (const std::string& name : request.folders)
    folders.push_back(find_problem(name, resources.home, resources.zips));
  if (folders.empty()) folders.push_back(default_folder(overrides, resources.home));
  std::vector<LoadedProblem> problems;
  const auto load = [&](const fs::path& folder, const std::string& name) {
    problems.push_back(
        with_chosen_work(resources.load(folder, overrides, name), request, overrides));
  };
  for (const fs::path& folder : folders) {
    const Collection inside = overrides.solution.empty()
                                  ? find_collection(folder, resources.zips, resources.is_source)
                                  : Collection{};
    if (inside.problems.empty()) {
      load(folder, "");
      continue;
    }
    result.remarks.add(inside.remarks);
    for (const Collection::Member& each : inside.problems) {
      try {
        load(each.folder, each.name);
      } catch (const Unsupported& reason) {
        result.remarks.doubt(std::string("skipped ") + reason.what(),
                             "move that problem out of the folder, or name only the others");
      } catch (const Error& fault) {
        result.remarks.fault(fault.what());
      }
    }
  }
  if (problems.empty())
    throw Error("no problem here can be judged\n{}", result.remarks.all_lines());
  const Strings first = split(request.first, " ,\n");
  std::ranges::stable_sort(problems, {}, [&](const LoadedProblem& task) {
    return std::ranges::find(first, task.problem.name);
  });
  result.problems = problems.size();
  return problems;
}

}  // namespace judge
