// Which problems and solutions a request means.
#include "base/strings.hpp"
#include "session/batch.hpp"

namespace judge {

std::vector<Problem> load_batch(const BatchRequest& request, const Home& home,
                                BatchResult& result) {
  std::vector<fs::path> folders;
  for (const std::string& name : request.folders) folders.push_back(find_problem(name, home));
  if (folders.empty() && !request.cases_from.empty()) folders.emplace_back(request.cases_from);
  if (folders.empty()) {
    const bool here = !request.solution.empty() || !settings_file(".").empty();
    folders.push_back(here ? "." : home.root / "problems");
  }
  std::vector<Problem> problems;
  for (const fs::path& folder : folders) {
    if (!fs::is_directory(folder))
      throw Error("{} is not a folder; name the folder that holds the cases", shown(folder));
    const std::vector<fs::path> inside =
        request.solution.empty() ? problems_in(folder) : std::vector<fs::path>{};
    if (inside.empty()) problems.push_back(load_problem(folder, request.cases_from));
    for (const fs::path& each : inside) {
      try {
        problems.push_back(load_problem(each, request.cases_from));
      } catch (const Unsupported& reason) {
        result.notes.push_back(std::string("skipped ") + reason.what());
      }
    }
  }
  if (problems.empty()) throw Error("no problem here can be judged\n{}", join(result.notes, "\n"));
  for (Problem& problem : problems) {
    if (!request.solution.empty()) {
      problem.submissions = {{request.solution, request.solution, Verdict::AC}};
      std::erase_if(problem.notes,
                    [](const std::string& note) { return contains(note, "submissions/"); });
    } else if (!request.cases_from.empty() || !request.only_case.empty()) {
      // Only the problem's whole set of cases has to catch its wrong submissions.
      std::erase_if(problem.submissions,
                    [](const Submission& each) { return each.expected != Verdict::AC; });
    }
    result.notes.insert(result.notes.end(), problem.notes.begin(), problem.notes.end());
    result.faults.insert(result.faults.end(), problem.faults.begin(), problem.faults.end());
    if (problem.cases.empty() &&
        (!request.cases_from.empty() || problem.generator("large").empty())) {
      throw Error(
          "{} has no cases; name a problem, or a folder with NAME.in and NAME.out or NAME.ans\n{}",
          request.cases_from.empty() ? problem.folder.string() : request.cases_from,
          join(problem.faults, "\n"));
    }
    if (problem.submissions.empty()) {
      throw Error(
          "{} has no C++ file in submissions/accepted; name one with --solution (SRC= for "
          "make)\n{}",
          problem.folder.string(), join(problem.notes, "\n"));
    }
  }
  result.problems = problems.size();
  return problems;
}

}  // namespace judge
