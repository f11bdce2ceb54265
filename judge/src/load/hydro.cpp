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
      "{}: {} is '{}'; write a value such as 1000ms, 1s or 256m for Hydro, and a bare number for "
      "Luogu",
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

// Hydro has /dev/null for a file that a case does not name.
fs::path case_file(const fs::path& file, const YAML::Node& name, Cache& cache) {
  if (!text_of(name).empty() && text_of(name) != "/dev/null") {
    const fs::path named = file_inside(file.parent_path(), text_of(name)),
                   found = find_file(named.parent_path(), named.filename());
    return found.empty() ? named : found;
  }
  fs::path empty = cache.stage() / "empty";
  write_file(empty, "");
  return empty;
}

// The mappings in the list of that name.
std::vector<YAML::Node> items_under(const fs::path& file, const YAML::Node& parent,
                                    const char* key) {
  std::vector<YAML::Node> items;
  if (!parent[key] || parent[key].IsNull()) return items;
  if (!parent[key].IsSequence())
    throw Error("{}: `{}` must be a list; start each of its items with `- `", shown(file), key);
  for (const YAML::Node& item : parent[key]) {
    check_mapping(file, item, fmt::format("each of `{}`", key));
    items.push_back(item);
  }
  return items;
}

void read_listed_cases(const fs::path& file, const YAML::Node& owner, const std::string& group,
                       Cache& cache, Problem& problem) {
  const SomeLimits limits = hydro_limits(file, owner, {});
  for (const YAML::Node& item : items_under(file, owner, "cases")) {
    check_keys(file, item, "input output time memory", "id score", problem.remarks);
    const fs::path input = case_file(file, item["input"], cache),
                   answer = case_file(file, item["output"], cache);
    Case test{(cache.holds(input) ? answer : input).stem(),
              input,
              answer,
              problem.rules,
              group,
              hydro_limits(file, item, limits)};
    if (!fs::is_regular_file(answer)) {
      test.answer.clear();
      test.missing_answer = no_answer(shown(input), "add " + shown(answer));
    }
    if (fs::is_regular_file(input)) {
      problem.cases.push_back(test);
    } else {
      problem.remarks.fault(shown(input) + " is missing, and was not judged; add it");
    }
  }
}

// Where no case is listed, a name such as a2-7 puts one in subtask 2, and any other in subtask 1.
void assign_subtasks(const std::map<std::string, SomeLimits>& subtasks, Problem& problem) {
  for (Case& test : problem.cases) {
    const std::string stem = test.input.stem();
    const Strings numbers = split(stem.substr(0, stem.find_last_of("-_") + 1), "-_");
    const std::string last = numbers.empty()
                                 ? ""
                                 : numbers.back().substr(
                                       numbers.back().find_last_not_of("0123456789") + 1),
                      id = fmt::format("{}", parse_number(last).value_or(1));
    if (!subtasks.contains(id)) continue;
    test.group = id;
    test.limits = subtasks.at(id);
  }
}

void read_programs(const fs::path& file, const YAML::Node& root, const Loading& loading,
                   Problem& problem) {
  const auto program = [&](const char* key, CheckerSpec::Kind kind) {
    if (!root[key]) throw Error("{}: `{}` is missing; name its file", shown(file), key);
    if (root[key].IsMap()) check_keys(file, root[key], "file", "lang", problem.remarks);
    const std::string name = text_of(root[key].IsMap() ? root[key]["file"] : root[key]);
    CheckerSpec found{kind, loading.inventory.claim(file_inside(file.parent_path(), name)), "",
                      true};
    if (!contains(name, ".") && !fs::exists(found.source))
      found.lacking = fmt::format(
          "{}: `{}` is a testlib checker that is bundled with Hydro, and not with this judge; name "
          "its source with --checker",
          shown(file), name);
    return found;
  };
  const std::string type = text_of(root["type"]), checker = text_of(root["checker_type"]);
  if (!type.empty() && !is_among(type, "default interactive"))
    throw Unsupported("{}: {} problems are not supported", shown(file), type);
  if (root["multi_pass"] && parse_number(text_of(root["multi_pass"])).value_or(0) > 1)
    throw Unsupported("{}: multi-pass problems are not supported", shown(file));
  const Strings extra = words(root["user_extra_files"]);
  if (has(extra, "compile.sh") || has(extra, "execute.sh"))
    throw Unsupported(
        "{}: the solution is built or run with a grader ({}), which is not supported; join the two "
        "in one source, and judge that on a folder with only the cases",
        shown(file), join(extra, ", "));
  if (!extra.empty())
    problem.remarks.doubt(
        fmt::format("{}: the solution did not get {}", shown(file), join(extra, ", ")),
        "delete `user_extra_files`, if the solution does not need them");
  problem.interactive = type == "interactive" || (type.empty() && root["interactor"]);
  if (problem.interactive) {
    problem.interactor = program("interactor", CheckerSpec::Kind::testlib);
  } else if (is_among(checker, "testlib kattis")) {
    problem.checkers = {program(
        "checker", checker == "kattis" ? CheckerSpec::Kind::kattis : CheckerSpec::Kind::testlib)};
  } else if (!checker.empty() && !is_among(checker, "default strict")) {
    throw Unsupported(
        "{}: checker_type {} is not supported; use default, strict, testlib or kattis", shown(file),
        checker);
  }
  if (problem.checkers.empty() && !text_of(root["checker"]).empty())
    problem.remarks.doubt_or_note(
        loading.overrides.checker.empty(),
        fmt::format("{}: the checker {} was not used, as Hydro runs one only with a `checker_type`",
                    shown(file), program("checker", {}).source.filename().string()),
        "add `checker_type: testlib`, or delete `checker`");
  if (!problem.interactive && root["interactor"] && loading.overrides.interactor.empty())
    problem.remarks.doubt(
        shown(file) + ": the `interactor` was not used, as the `type` is not interactive",
        "write `type: interactive`, or delete `interactor`");
  problem.rules.space_sensitive = checker == "strict";
  problem.rules.blank_lines_count = checker != "strict";
}

fs::path find_config(const fs::path& folder) {
  for (const fs::path& place : {folder, folder / "testdata"}) {
    for (const char* name : {"config.yaml", "config.yml"}) {
      if (fs::path file = find_file(place, name); !file.empty()) return file;
    }
  }
  return {};
}

void read_luogu(const fs::path& file, const YAML::Node& root, Problem& problem) {
  for (const auto& item : root) {
    const std::string name = item.first.Scalar();
    const fs::path found = find_file(file.parent_path(), name),
                   named = found.empty() ? fs::path(name) : found.filename();
    const auto test =
        std::find_if(problem.cases.begin(), problem.cases.end(), [&](const Case& each) {
          return each.input.filename() == named || each.answer.filename() == named;
        });
    if (test == problem.cases.end() || !item.second.IsMap()) {
      problem.remarks.fault(
          fmt::format("{}: `{}` is not a case with its settings, and was not judged; correct it",
                      shown(file), name));
      continue;
    }
    check_keys(file, item.second, "timeLimit memoryLimit", "score subtaskId isPretest",
               problem.remarks);
    test->limits = stated(file.filename(), measure(file, item.second, "timeLimit", {{"", 1e-3}}),
                          measure(file, item.second, "memoryLimit", {{"", 1.0 / 1024}}))
                       .over(test->limits);
    if (item.second["subtaskId"]) test->group = text_of(item.second["subtaskId"]);
  }
}

}  // namespace

bool is_hydro_export(const fs::path& folder) {
  const fs::path file = find_file(folder, "problem.yaml");
  if (file.empty() || !fs::is_directory(folder / "testdata") || fs::is_directory(folder / "data"))
    return false;
  const YAML::Node root = read_yaml(file);
  return root["pid"] || root["owner"] || (root["title"] && !root["limits"]) ||
         !find_config(folder).empty();
}

fs::path find_hydro(const fs::path& folder) {
  const fs::path config = find_config(folder);
  return config.empty() && is_hydro_export(folder) ? find_file(folder, "problem.yaml") : config;
}

AfterCases read_hydro(const fs::path& file, const Loading& loading, Problem& problem) {
  if (is_hydro_export(problem.folder)) {
    const fs::path about = loading.inventory.claim(problem.folder, "problem.yaml");
    check_keys(about, read_yaml(about), "", "pid title owner tag nSubmit nAccept difficulty hidden",
               problem.remarks);
    loading.inventory.ignore("additional_file solution std");
  }
  const YAML::Node root =
      find_config(problem.folder).empty() ? YAML::Node(YAML::NodeType::Map) : read_yaml(file);
  problem.comparison = Comparison::lines;
  for (const auto& item : root) {
    if (is_among(extension_of(item.first.Scalar()), ".in .out .ans"))
      return [=](Problem& found) { read_luogu(file, root, found); };
  }
  check_keys(file, root,
             "time memory filename type checker_type checker interactor cases subtasks multi_pass "
             "user_extra_files",
             "score detail langs validator judge_extra_files", problem.remarks);
  problem.limits = hydro_limits(file, root, stated("Hydro's default", 1, 256));
  read_programs(file, root, loading, problem);
  if (!text_of(root["filename"]).empty()) problem.files = parse_file_io(text_of(root["filename"]));
  read_listed_cases(file, root, "", loading.cache, problem);
  std::map<std::string, SomeLimits> subtasks;
  int number = 0;
  for (const YAML::Node& subtask : items_under(file, root, "subtasks")) {
    ++number;
    const std::string id = subtask["id"] ? text_of(subtask["id"]) : std::to_string(number);
    check_keys(file, subtask, "time memory cases", "id score type if", problem.remarks);
    read_listed_cases(file, subtask, id, loading.cache, problem);
    subtasks[id] = hydro_limits(file, subtask, {});
  }
  if (!problem.cases.empty()) return {};
  return [=](Problem& found) { assign_subtasks(subtasks, found); };
}

}  // namespace judge
