#include "study/task.hpp"

#include <algorithm>

#include "adapter/entry.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge::study {
namespace {

constexpr size_t kMostStrings = 2;

// They are read from the folder, since --cases may have replaced the problem's own.
std::vector<Case> cases_in(const fs::path& folder, const std::string& start, const Plan& plan) {
  std::vector<Case> cases;
  for (const fs::path& file : list_folder(folder)) {
    const fs::path answer = fs::path(file).replace_extension(".ans");
    if (file.extension() == ".in" && fs::exists(answer) && file.stem().string().starts_with(start))
      cases.push_back(plan.make_case(folder.filename() / file.stem(), file, answer));
  }
  return cases;
}

void read_keys(const fs::path& file, const YAML::Node& node, Task& task) {
  check_keys(
      file, node,
      "strings result many_calls wanted string_type related name programs worst_cases worst_input",
      "", task.remarks);
  const std::string result = text_of(node["result"]);
  task.strings = words(node["strings"]);
  task.result = result == "table"  ? Task::Result::table
                : result == "list" ? Task::Result::list
                                   : Task::Result::number;
  task.wanted = text_of(node["wanted"]);
  if (task.strings.empty() || task.strings.size() > kMostStrings ||
      !is_among(result, "number list table") || task.wanted.empty())
    throw Error(
        "{}: `bare_function` needs one or two `strings`, a `result` of number, list or table, and "
        "the sentence `wanted`",
        shown(file));
  task.wrapper = text_of(node["name"]);
  task.programs = words(node["programs"]);
  task.related = words(node["related"]);
  task.worst_cases = words(node["worst_cases"]);
  task.worst_input = text_of(node["worst_input"]);
  const YAML::Node type = node["string_type"];
  if (!type) return;
  check_mapping(file, type, "`string_type`");
  check_keys(file, type, "name definition members fill first_index", "", task.remarks);
  task.string_type = {text_of(type["name"]), text_of(type["definition"]),
                      text_of(type["first_index"]) == "1", text_of(type["fill"]),
                      words(type["members"])};
}

}  // namespace

Task task_of(const LoadedProblem& loaded) {
  const Problem& problem = loaded.problem;
  Task task{loaded};
  read_keys(problem.bare_function, read_yaml(problem.bare_function)["bare_function"], task);
  task.method = adapter::name_in(problem.function);
  task.samples = cases_in(problem.folder / "data/sample", "easy", *loaded.plan);
  task.has_easy_samples = !task.samples.empty();
  for (const char* folder : {"data/sample", "data/secret"}) {
    if (task.samples.empty()) task.samples = cases_in(problem.folder / folder, "", *loaded.plan);
  }
  return task;
}

Tasks related_to(const Task& task, Resources& resources) {
  const Overrides& given = resources.settings.overrides;
  Tasks tasks;
  for (const std::string& name : task.related) {
    const fs::path folder = task.loaded.problem.folder.parent_path() / fs::path(name).filename();
    if (!fs::is_regular_file(folder / "problem.yaml")) continue;  // the problem was copied alone
    const LoadedProblem other =
        resources.load(folder, {.limits = given.limits, .solution = given.solution});
    if (other.plan->takes_functions) tasks.push_back(task_of(other));
  }
  return tasks;
}

}  // namespace judge::study
