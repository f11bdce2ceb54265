// Hydro's config.yaml, and Luogu's config.yml, which is keyed by a case's file name.
#include <algorithm>

#include "base/strings.hpp"
#include "base/yaml.hpp"
#include "load/formats.hpp"

namespace judge {
namespace {

using Units = std::map<std::string, double>;

std::optional<double> measure(const fs::path& file, const YAML::Node& parent, const char* key,
                              const Units& units) {
  if (!parent[key]) return {};
  const std::string text = lower_case(join(words(parent[key]), ""));
  const size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
  if (const auto unit = units.find(text.substr(digits)); unit != units.end() && digits > 0)
    return positive(file, key, text.substr(0, digits), 1e9) * unit->second;
  throw Error(
      "{}: {} is '{}'; write the like of 1000ms, 1s or 256m for Hydro, and a bare number for Luogu",
      shown(file), key, text);
}

SomeLimits hydro_limits(const fs::path& file, const YAML::Node& node, const SomeLimits& outer) {
  const auto seconds = measure(file, node, "time", {{"", 1e-3}, {"ms", 1e-3}, {"s", 1}});
  const auto mib = measure(file, node, "memory",
                           {{"", 1},
                            {"k", 1.0 / 1024},
                            {"kb", 1.0 / 1024},
                            {"m", 1},
                            {"mb", 1},
                            {"mib", 1},
                            {"g", 1024},
                            {"gb", 1024}});
  return stated(file.filename(), seconds, mib).over(outer);
}

void read_listed_cases(const fs::path& file, const YAML::Node& owner, const std::string& group,
                       Problem& problem) {
  const SomeLimits limits = hydro_limits(file, owner, {});
  for (const YAML::Node& item : owner["cases"]) {
    if (!item.IsMap())
      throw Error("{}: each of `cases` must have an `input` and an `output`", shown(file));
    const bool no_answer = is_among(text_of(item["output"]), "/dev/null") || !item["output"];
    const fs::path input = file_inside(file.parent_path(), text_of(item["input"])),
                   answer =
                       no_answer ? "" : file_inside(file.parent_path(), text_of(item["output"]));
    const std::string fault =
        fmt::format("{} or its answer is missing, and was not judged; add it", shown(input));
    if (fs::is_regular_file(input) && (no_answer || fs::is_regular_file(answer))) {
      problem.cases.push_back({input.stem(), input, answer, problem.rules, group,
                               hydro_limits(file, item, limits), false, no_answer ? fault : ""});
    } else {
      problem.faults.push_back(fault);
    }
  }
}

void read_programs(const fs::path& file, const YAML::Node& root, Problem& problem) {
  const auto program = [&](const char* key, Checker::Kind kind) {
    if (!root[key]) throw Error("{}: `{}` is missing; name its file", shown(file), key);
    return Checker{kind, file_inside(file.parent_path(),
                                     text_of(root[key].IsMap() ? root[key]["file"] : root[key]))};
  };
  const std::string type = text_of(root["type"]), checker = text_of(root["checker_type"]);
  if (!type.empty() && !is_among(type, "default interactive"))
    throw Unsupported("{}: {} problems are not supported", shown(file), type);
  if (root["multi_pass"] && parse_number(text_of(root["multi_pass"])).value_or(0) > 1)
    throw Unsupported("{}: multi-pass problems are not supported", shown(file));
  problem.interactive = type == "interactive" || (type.empty() && root["interactor"]);
  if (problem.interactive) {
    problem.interactor = program("interactor", Checker::Kind::testlib);
  } else if (is_among(checker, "testlib kattis") || (checker.empty() && root["checker"])) {
    problem.checkers = {
        program("checker", checker == "kattis" ? Checker::Kind::kattis : Checker::Kind::testlib)};
  } else if (!checker.empty() && !is_among(checker, "default strict")) {
    throw Unsupported(
        "{}: checker_type {} is not supported; use default, strict, testlib or kattis", shown(file),
        checker);
  }
  problem.rules.space_sensitive = checker == "strict";
}

void read_luogu(const fs::path& file, const YAML::Node& root, Problem& problem) {
  for (const auto& item : root) {
    const std::string name = item.first.Scalar();
    const auto test =
        std::find_if(problem.cases.begin(), problem.cases.end(), [&](const Case& each) {
          return each.input.filename() == name || each.answer.filename() == name;
        });
    if (test == problem.cases.end() || !item.second.IsMap()) {
      problem.faults.push_back(
          fmt::format("{}: `{}` is no case with its settings, and was not judged; correct it",
                      shown(file), name));
      continue;
    }
    check_keys(file, item.second, "timeLimit memoryLimit", "score subtaskId isPretest",
               problem.notes);
    test->limits = stated(file.filename(), measure(file, item.second, "timeLimit", {{"", 1e-3}}),
                          measure(file, item.second, "memoryLimit", {{"", 1.0 / 1024}}))
                       .over(test->limits);
    if (item.second["subtaskId"]) test->group = text_of(item.second["subtaskId"]);
  }
}

}  // namespace

fs::path find_hydro(const fs::path& folder) {
  for (const fs::path& place : {folder, folder / "testdata"}) {
    for (const char* name : {"config.yaml", "config.yml"}) {
      if (fs::path file = find_file(place, name); !file.empty()) return file;
    }
  }
  return {};
}

AfterCases read_hydro(const fs::path& file, const Loading&, Problem& problem) {
  const YAML::Node root = read_yaml(file);
  for (const auto& item : root) {
    if (is_among(extension_of(item.first.Scalar()), ".in .out .ans"))
      return [=](Problem& found) { read_luogu(file, root, found); };
  }
  check_keys(file, root,
             "time memory filename type checker_type checker interactor cases subtasks multi_pass",
             "score langs detail validator", problem.notes);
  problem.limits = hydro_limits(file, root, {});
  if (!text_of(root["filename"]).empty()) problem.files = parse_file_io(text_of(root["filename"]));
  read_programs(file, root, problem);
  read_listed_cases(file, root, "", problem);
  int number = 0;
  for (const YAML::Node& subtask : root["subtasks"]) {
    if (!subtask.IsMap())
      throw Error("{}: each of `subtasks` must be `key: value` lines", shown(file));
    ++number;
    read_listed_cases(file, subtask,
                      subtask["id"] ? text_of(subtask["id"]) : std::to_string(number), problem);
  }
  return {};
}

}  // namespace judge
