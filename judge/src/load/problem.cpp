#include "load/problem.hpp"

#include <map>

#include "base/strings.hpp"
#include "load/cases.hpp"
#include "load/settings.hpp"

namespace judge {
namespace {

void load_submissions(Problem& problem) {
  static const std::map<std::string, Verdict> expectations{{"accepted", Verdict::AC},
                                                           {"wrong_answer", Verdict::WA},
                                                           {"time_limit_exceeded", Verdict::TLE},
                                                           {"run_time_error", Verdict::RE}};
  for (const fs::path& group : list_folder(problem.folder / "submissions")) {
    const auto expected = expectations.find(group.filename());
    for (const fs::path& file : list_folder(group)) {
      const char* obstacle =
          expected == expectations.end() ? "its folder names no verdict that this judge knows"
          : fs::is_directory(file)       ? "submissions of several files are not supported"
          : !is_cpp(file)                ? "only C++ submissions are supported"
                                         : nullptr;
      if (obstacle) {
        problem.notes.push_back(fmt::format("skipped {}: {}", shown(file), obstacle));
      } else {
        problem.submissions.push_back({group.filename() / file.filename(), file, expected->second});
      }
    }
  }
}

}  // namespace

fs::path Problem::generator(const std::string& stem) const {
  const fs::path file = folder / "generators" / (stem + ".cpp");
  return fs::exists(file) ? file : fs::path();
}

fs::path settings_file(const fs::path& folder) {
  for (const char* name : {"problem.yaml", "problem.YAML", "PROBLEM.YAML", "Problem.yaml"}) {
    if (fs::exists(folder / name)) return folder / name;
  }
  return {};
}

Problem load_problem(const fs::path& folder, const fs::path& cases_from) {
  Problem problem;
  problem.folder = fs::canonical(folder);
  problem.name = problem.folder.filename();
  if (const fs::path file = settings_file(problem.folder); !file.empty())
    read_settings(file, problem);
  if (cases_from.empty()) load_cases(problem.folder, problem);
  for (const char* group : {"data", "data/secret"}) {
    problem.rules = read_group_rules(problem.folder / group, problem, problem.rules);
  }
  if (!cases_from.empty()) {
    if (!fs::is_directory(cases_from)) {
      throw Error("{} is not a folder; name the folder that holds the cases", shown(cases_from));
    }
    load_cases(fs::canonical(cases_from), problem);
  }
  load_submissions(problem);
  return problem;
}

}  // namespace judge
