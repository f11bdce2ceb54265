#include "load/settings.hpp"

#include <yaml-cpp/yaml.h>

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLargestYaml = 64 << 10;
constexpr int kDeepestYaml = 32, kMostYamlValues = 20000;

// Aliases count each time they are used, so that a small file cannot stand for a huge one.
void check_shape(const fs::path& file, const YAML::Node& node, int depth, int& budget) {
  if (depth > kDeepestYaml || --budget < 0) {
    throw Error("{} is nested over {} deep or has over {} values; simplify it", shown(file),
                kDeepestYaml, kMostYamlValues);
  }
  for (const auto& item : node)
    check_shape(file, node.IsMap() ? item.second : YAML::Node(item), depth + 1, budget);
}

// Tools differ on which of two equal keys wins, so neither is guessed.
void check_mapping(const fs::path& file, const YAML::Node& node, const std::string& what) {
  if (!node.IsMap() && !node.IsNull())
    throw Error("{}: {} must be `key: value` lines", shown(file), what);
  std::map<std::string, int> seen;
  for (const auto& item : node) {
    if (seen[item.first.Scalar()]++)
      throw Error("{}: `{}` stands twice; keep one", shown(file), item.first.Scalar());
  }
}

YAML::Node parse(const fs::path& file) {
  try {
    YAML::Node root = YAML::Load(read_text(file, kLargestYaml));
    int budget = kMostYamlValues;
    check_shape(file, root, 0, budget);
    check_mapping(file, root, "the file");
    return root.IsNull() ? YAML::Node(YAML::NodeType::Map) : root;
  } catch (const YAML::Exception& error) {
    throw Error("{}:{}: {}; write valid YAML, indented with spaces and nested at most {} deep",
                shown(file), error.mark.line + 1, error.msg, kDeepestYaml);
  }
}

// A key that is one slip away from one that matters would silently change verdicts.
void check_spelling(const fs::path& file, const YAML::Node& node, const Strings& known) {
  for (const auto& item : node) {
    const std::string key = item.first.Scalar(), meant = closest(key, known);
    if (!meant.empty() && meant != key)
      throw Error("{}: unknown key `{}`; did you mean `{}`?", shown(file), key, meant);
  }
}

// A list, or a string of words.
Strings words(const YAML::Node& node) {
  if (!node || node.IsScalar()) return node ? split(node.Scalar()) : Strings{};
  Strings list;
  for (const auto& item : node) list.push_back(node.IsMap() ? "{}" : item.Scalar());
  return list;
}

double positive(const fs::path& file, const std::string& what, const std::string& text) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value <= 0 || *value > 1e6) {
    throw Error("{}: {} is '{}'; write a number above 0 and up to 1e6, with no unit", shown(file),
                what, text);
  }
  return *value;
}

Rules parse_flags(const fs::path& file, const Problem& problem, const Strings& flags) {
  Rules rules{.case_sensitive = false, .checker_arguments = flags};
  if (problem.checker) return rules;
  for (size_t i = 0; i < flags.size(); ++i) {
    const std::string& flag = flags[i];
    const bool absolute = flag == "float_tolerance" || flag == "float_absolute_tolerance";
    const bool relative = flag == "float_tolerance" || flag == "float_relative_tolerance";
    if (flag == "case_sensitive") {
      rules.case_sensitive = true;
    } else if (flag == "space_change_sensitive") {
      rules.space_sensitive = true;
    } else if (absolute || relative) {
      const auto tolerance = parse_number(++i < flags.size() ? flags[i] : "");
      if (!tolerance || *tolerance < 0)
        throw Error("{}: put a number such as 1e-6 after {}", shown(file), flag);
      if (absolute) rules.absolute = tolerance;
      if (relative) rules.relative = tolerance;
    } else {
      throw Error(
          "{}: unknown flag '{}'; use case_sensitive, space_change_sensitive or "
          "float_[absolute_|relative_]tolerance",
          shown(file), flag);
    }
  }
  return rules;
}

Checker find_validator(fs::path folder) {
  const auto entries = list_folder(folder);
  if (entries.size() == 1 && fs::is_directory(entries[0])) folder = entries[0];
  std::vector<fs::path> sources, scripts;
  for (const fs::path& file : list_folder(folder)) {
    if (is_cpp(file)) sources.push_back(file);
    if (extension_of(file) == ".py" || is_executable(file)) scripts.push_back(file);
  }
  if (is_executable(folder / "run") && !fs::exists(folder / "build"))
    return {Checker::Kind::kattis, {folder / "run"}};
  if (!sources.empty()) return {Checker::Kind::kattis, sources};
  if (scripts.size() == 1) return {Checker::Kind::kattis, scripts};
  throw Unsupported("{} must hold one checker: C++ sources, a Python script or an executable",
                    shown(folder));
}

void read_limits(const fs::path& file, const YAML::Node& limits, Problem& problem) {
  problem.limits.memory = 2048 * kMiB;
  if (const fs::path old = problem.folder / ".timelimit"; fs::exists(old)) {
    problem.limits.seconds =
        positive(old, "the time limit", join(split(read_text(old, 1024)), " "));
  }
  if (!limits) return;
  check_mapping(file, limits, "`limits`");
  check_spelling(file, limits,
                 {"time_limit", "memory", "output", "code", "time_multiplier", "time_multipliers"});
  const auto limit = [&](const std::string& key) {
    return positive(file, "limits." + key, limits[key].Scalar());
  };
  if (limits["time_limit"]) problem.limits.seconds = limit("time_limit");
  if (limits["memory"]) problem.limits.memory = static_cast<std::int64_t>(limit("memory") * kMiB);
  if (limits["output"]) problem.limits.output = static_cast<std::int64_t>(limit("output") * kMiB);
}

}  // namespace

void read_settings(const fs::path& file, Problem& problem) {
  const YAML::Node root = parse(file);
  check_spelling(
      file, root,
      {"limits", "license", "function", "validation", "validator_flags", "problem_format_version"});
  for (const char* key : {"time_limit", "memory", "memory_limit"}) {
    if (root[key])
      throw Error("{}: `{}` is misplaced; indent time_limit and memory under `limits:`",
                  shown(file), key);
  }
  const std::string version = join(words(root["problem_format_version"]), " ");
  const bool legacy = version.empty() || version.starts_with("legacy");
  if (!legacy && !version.starts_with("2025-09") && !version.starts_with("2023-07")) {
    throw Unsupported("{}: format version '{}' is not supported; use legacy or 2025-09",
                      shown(file), version);
  }
  const std::string kind =
      join(words(root["type"]), " ") + " " + join(words(root["validation"]), " ");
  for (const char* refused : {"interactive", "multi-pass", "submit-answer"}) {
    if (contains(kind, refused))
      throw Unsupported("{}: {} problems are not supported", shown(file), refused);
  }
  if (!list_folder(problem.folder / "include").empty()) {
    throw Unsupported("{}: code that include/ adds to submissions is not supported",
                      shown(problem.folder));
  }
  if (contains(kind, "scor"))
    problem.notes.push_back(problem.name + ": scores are not computed; cases pass or fail");
  read_limits(file, root["limits"], problem);
  problem.function = join(words(root["function"]), " ");
  const fs::path current = problem.folder / "output_validator",
                 old = problem.folder / "output_validators";
  if (contains(kind, "custom") || (!legacy && (fs::exists(current) || fs::exists(old)))) {
    problem.checker = find_validator(fs::exists(current) ? current : old);
  }
  problem.base_flags = words(root["validator_flags"]);
  problem.rules = parse_flags(file, problem, problem.base_flags);
}

Rules read_rules(const fs::path& file, const Problem& problem, const Rules& inherited) {
  const YAML::Node root = parse(file);
  if (!words(root["args"]).empty())
    throw Unsupported("{}: arguments for the solution are not supported", shown(file));
  for (const char* key : {"output_validator_args", "output_validator_flags"}) {
    if (!root[key]) continue;
    Strings flags = problem.base_flags;
    for (const std::string& flag : words(root[key])) flags.push_back(flag);
    return parse_flags(file, problem, flags);
  }
  return inherited;
}

Rules read_group_rules(const fs::path& folder, const Problem& problem, const Rules& inherited) {
  for (const char* name : {"test_group.yaml", "testdata.yaml"}) {
    if (fs::exists(folder / name)) return read_rules(folder / name, problem, inherited);
  }
  return inherited;
}

}  // namespace judge
