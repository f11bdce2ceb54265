// Kattis problem packages, in both versions, with the keys that our own problems add.
#include <algorithm>

#include "base/decode.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"
#include "load/formats.hpp"

namespace judge {
namespace {

constexpr const char* kDomjudge = "domjudge-problem.ini";
constexpr const char* kFlagKeys = "validator_flags output_validator_flags output_validator_args";

void read_default_flags(const fs::path& file, const Strings& flags, Rules& rules) {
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
}

// The problem's flags, and then those that this file adds under any of their names.
Rules rules_from(const fs::path& file, const YAML::Node& root, const Problem& problem) {
  Rules rules{.case_sensitive = false, .checker_arguments = problem.base_flags};
  const bool custom = problem.interactor || !problem.checkers.empty();
  for (const std::string& key : split(kFlagKeys)) {
    const YAML::Node node = root[key];
    const bool map = node && node.IsMap(), named = map && node["name"] && custom;
    if (map &&
        node.size() != static_cast<size_t>(node["name"].IsDefined() + node["flags"].IsDefined()))
      throw Error("{}: `{}` may be words, a list, or a map of `name` and `flags`", shown(file),
                  key);
    if (named) rules.named_checker = text_of(node["name"]);
    for (const std::string& flag : words(map ? node["flags"] : node))
      (named ? rules.named_arguments : rules.checker_arguments)
          .push_back(problem.build_rules.filled(flag));
  }
  const auto is_named = [&](const CheckerSpec& each) {
    return each.source.stem() == fs::path(rules.named_checker).stem();
  };
  if (!rules.named_checker.empty() &&
      std::none_of(problem.checkers.begin(), problem.checkers.end(), is_named)) {
    if (problem.checkers.size() > 1)
      throw Error("{}: no validator is called `{}`; check the name", shown(file),
                  rules.named_checker);
    append(rules.checker_arguments, std::exchange(rules.named_arguments, {}));
  }
  if (!custom) read_default_flags(file, rules.checker_arguments, rules);
  return rules;
}

// output_validator/ is one program. Each entry of output_validators/ is one, unless the entries
// only make sense together.
std::vector<CheckerSpec> validators_in(const fs::path& folder) {
  std::vector<fs::path> entries = list_folder(folder);
  if (entries.empty()) return {};
  const bool wraps = entries.size() == 1 && fs::is_directory(entries[0]);
  const bool together = std::any_of(entries.begin(), entries.end(), [](const fs::path& file) {
    return is_among(file.filename().string(), "build run __main__.py") ||
           (is_among(extension_of(file), ".cpp .cc .cxx .c") &&
            !has(tokens_of(code_only(read_text(file, 16 * kMiB))), "main"));
  });
  if (!wraps && (together || folder.filename() == "output_validator")) entries = {folder};
  std::vector<CheckerSpec> validators;
  for (const fs::path& entry : entries) {
    const bool document = is_among(extension_of(entry), ".h .hpp .md .txt .yaml") ||
                          is_among(entry.filename().string(), "README LICENSE __pycache__");
    if (!document) validators.push_back({CheckerSpec::Kind::kattis, entry});
  }
  return validators;
}

void read_validators(const std::string& kind, bool legacy, bool has_checker, Problem& problem) {
  std::vector<CheckerSpec> validators = validators_in(problem.folder / "output_validator");
  const bool current = !validators.empty();
  for (const CheckerSpec& each : validators_in(problem.folder / "output_validators"))
    validators.push_back(each);
  problem.interactive = contains(kind, "interactive");
  if (legacy && !contains(kind, "custom") && !problem.interactive && !validators.empty() &&
      (!current || contains(kind, "default"))) {
    problem.remarks.doubt_or_note(
        !has_checker && !contains(kind, "default"),
        shown(validators[0].source) + " was not used, as `validation` is not custom",
        "add `validation: custom` to problem.yaml, or `validation: default` to leave it out");
  } else if (problem.interactive && validators.size() > 1) {
    throw Unsupported("{}: an interactive problem must have one validator", shown(problem.folder));
  } else if (problem.interactive && !validators.empty()) {
    problem.interactor = validators[0];
  } else if (validators.empty() && contains(kind, "custom") && !problem.interactive) {
    if (!has_checker)
      problem.remarks.doubt(
          problem.name +
              ": `validation` is custom, but there is no validator, so outputs were compared as "
              "tokens",
          "put the validator in output_validators/, or name a checker with --checker");
  } else {
    problem.checkers = validators;
  }
}

// problemtools and DOMjudge each keep one in a file of their own.
std::vector<Limit> older_time_limits(Inventory& inventory, Problem& problem) {
  std::vector<Limit> limits;
  if (const fs::path file = inventory.claim(problem.folder, ".timelimit"); !file.empty())
    limits.push_back({positive(file, "the time limit", join(split(read_text(file, 1024)), " ")),
                      file.filename()});
  const fs::path file = inventory.claim(problem.folder, kDomjudge);
  if (file.empty()) return limits;
  const YAML::Node root = read_ini(file);
  check_keys(file, root, "timelimit",
             "name short-name probid externalid color points allow_submit allow_judge",
             problem.remarks);
  if (root["timelimit"])
    limits.push_back({positive(file, "timelimit", text_of(root["timelimit"])), file.filename()});
  return limits;
}

void read_limits(const fs::path& file, const YAML::Node& limits, const Loading& loading,
                 Problem& problem) {
  check_mapping(file, limits, "`limits`");
  if (limits["time"] || limits["memory_limit"] || limits["output_limit"])
    throw Error("{}: the keys under `limits` are time_limit, memory and output; rename the other",
                shown(file));
  Remarks unread;  // any key here is meant as a limit
  check_keys(file, limits, "time_limit memory output code validation_time validation_memory",
             "time_multiplier time_multipliers ac_to_time_limit time_limit_to_tle "
             "time_safety_margin time_resolution compilation_time compilation_memory "
             "validation_output validation_passes",
             unread);
  for (const std::string& cause : std::exchange(unread.notes, {}))
    unread.doubt(cause, "correct that key, or delete it");
  problem.remarks.add(unread);
  const auto limit = [&](const std::string& key) {
    return limits[key] ? std::optional(positive(file, "limits." + key, limits[key].Scalar()))
                       : std::nullopt;
  };
  problem.limits = stated(file.filename(), limit("time_limit"), limit("memory"), limit("output"))
                       .over(stated("Kattis's default", {}, 2048));
  std::optional<Limit>& seconds = problem.limits.seconds;
  for (const Limit& other : older_time_limits(loading.inventory, problem)) {
    if (!seconds) seconds = other;
    if (seconds->value != other.value && !loading.overrides.limits.seconds)
      problem.remarks.doubt(
          fmt::format("{}: the {:g} s of {} were not used, as {} has a time limit too",
                      problem.name, other.value, other.origin, seconds->origin),
          "delete one of the two, or give --time-limit");
  }
  problem.checker_limits =
      stated(file.filename(), limit("validation_time"), limit("validation_memory"));
  problem.build_rules.code_limit = static_cast<std::int64_t>(limit("code").value_or(0) * 1024);
}

void read_constants(const fs::path& file, const YAML::Node& constants, Problem& problem) {
  check_mapping(file, constants, "`constants`");
  if (constants.size() > 0) problem.build_rules.package = problem.folder;
  for (const auto& item : constants) {
    const std::string name = item.first.Scalar();
    const YAML::Node value = item.second;
    problem.build_rules.constants[name] = problem.build_rules.constants[name + ".value"] =
        text_of(value.IsMap() ? value["value"] : value);
    if (!value.IsMap()) continue;
    for (const auto& variant : value)
      problem.build_rules.constants[name + "." + variant.first.Scalar()] = text_of(variant.second);
  }
}

// The words of `type` and `validation`, after refusing those that cannot be judged.
std::string read_kind(const fs::path& file, const YAML::Node& root, Problem& problem) {
  const std::string kind = text_of(root["type"]) + " " + text_of(root["validation"]);
  for (const std::string& word : split(kind, " ,")) {
    if (is_among(word, "multi-pass submit-answer"))
      throw Unsupported("{}: {} problems are not supported", shown(file), word);
    if (!is_among(word, "pass-fail scoring score interactive default custom"))
      throw Error(
          "{}: '{}' is not a known type or validation; use pass-fail, scoring, interactive, "
          "default or "
          "custom",
          shown(file), word);
  }
  if (contains(kind, "scor"))
    problem.remarks.note(problem.name + ": scores are not computed; cases pass or fail");
  return replaced(kind, ",", " ");
}

}  // namespace

fs::path find_kattis(const fs::path& folder) {
  const fs::path file = is_hydro_export(folder) ? "" : find_file(folder, "problem.yaml");
  return file.empty() ? find_file(folder, kDomjudge) : file;
}

AfterCases read_kattis(const fs::path& file, const Loading& loading, Problem& problem) {
  const YAML::Node none(YAML::NodeType::Map),
      root = extension_of(file) == ".ini" ? none : read_yaml(file);
  loading.inventory.ignore(kKattisParts);
  loading.inventory.ignore(
      "include output_validator output_validators static_validator static_validators graders");
  for (const char* key :
       {"time_limit", "timelimit", "time-limit", "time", "memory", "memory_limit"}) {
    if (root[key])
      throw Error("{}: `{}` is misplaced; indent time_limit and memory under `limits:`",
                  shown(file), key);
  }
  for (const char* key : {"case_sensitive", "space_change_sensitive", "float_tolerance"}) {
    if (root[key])
      throw Error("{}: `{}` is misplaced; write it after `validator_flags:`", shown(file), key);
  }
  check_keys(
      file, root,
      fmt::format(
          "{} limits type validation problem_format_version constants function bare_function "
          "any_order file_io next_step if_slow",
          kFlagKeys),
      "name uuid version credits author source source_url license rights_owner embargo_until "
      "keywords "
      "languages allow_file_writing grading scoring url authors contributors testers translators "
      "packagers acknowledgements email orcid kattis objective show_test_data_groups",
      problem.remarks);
  const std::string version = text_of(root["problem_format_version"]);
  const bool legacy = version.empty() || version.starts_with("legacy");
  if (!legacy && !version.starts_with("2025-09") && !version.starts_with("2023-07"))
    throw Unsupported("{}: format version '{}' is not supported; use legacy or 2025-09",
                      shown(file), version);
  read_validators(read_kind(file, root, problem), legacy, !loading.overrides.checker.empty(),
                  problem);
  read_limits(file, root["limits"] ? root["limits"] : none, loading, problem);
  read_constants(file, root["constants"] ? root["constants"] : none, problem);
  for (const char* part : {"static_validator", "static_validators", "graders"}) {
    if (!list_folder(problem.folder / part).empty())
      problem.remarks.doubt(shown(problem.folder / part) + " was not run, and may change a verdict",
                            "move that folder out of the package, to judge by the cases alone");
  }
  if (fs::exists(problem.folder / "submissions/submissions.yaml"))
    problem.remarks.note(
        problem.name +
        ": submissions.yaml was not read, so each submission must get the verdict of its folder");
  if (root["languages"] && text_of(root["languages"]) != "all")
    problem.remarks.note(fmt::format("{}: its online judge takes only these `languages`: {}",
                                     problem.name, text_of(root["languages"])));
  if (const fs::path list = problem.folder / "generators/generators.yaml";
      fs::exists(list) && !loading.overrides.only_settings &&
      list_folder(problem.folder / "data/secret").empty())
    problem.remarks.doubt(shown(list) + " lists cases that have not been generated",
                          "generate data/secret with the package's own tool");
  const YAML::Node source = root["source"] ? root["source"] : none;
  problem.url =
      text_of(source.IsMap() ? source["url"] : source) + " " + text_of(root["source_url"]);
  problem.build_rules.includes = problem.folder / "include";
  problem.function = join(words(root["function"]), " ");
  if (const YAML::Node bare = root["bare_function"]) {
    check_mapping(file, bare, "`bare_function`");
    problem.bare_function = file;
    problem.counts_inputs = text_of(bare["many_calls"]) == "true";
  }
  problem.next_step = words(root["next_step"]);
  problem.if_slow = join(words(root["if_slow"]), " ");
  if (root["any_order"]) problem.order = parse_order(text_of(root["any_order"]));
  if (const YAML::Node names = root["file_io"])
    problem.files = parse_file_io(names.IsSequence() ? join(words(names), ",") : text_of(names));
  problem.rules = rules_from(file, root, problem);
  problem.base_flags = problem.rules.checker_arguments;
  return {};
}

Rules read_rules(const fs::path& file, Problem& problem, const Rules& inherited) {
  const YAML::Node root =
      read_yaml(file, [&](const std::string& text) { return problem.build_rules.filled(text); });
  if (!words(root["args"]).empty())
    throw Unsupported("{}: arguments for the solution are not supported", shown(file));
  check_keys(file, root, fmt::format("{} args", kFlagKeys),
             "input_validator_flags input_validator_args input_visualizer_args "
             "output_visualizer_args on_reject grading "
             "grader_flags accept_score reject_score range scoring max_score score_aggregation "
             "require_pass full_feedback "
             "score aggregation hint description static_validation static_validation_score "
             "static_validator_args",
             problem.remarks);
  if (root["grader_flags"])
    problem.remarks.note(problem.name + ": `grader_flags` was not read, so every case must pass");
  const Strings keys = split(kFlagKeys);
  const bool sets_flags = std::any_of(
      keys.begin(), keys.end(), [&](const std::string& key) { return root[key].IsDefined(); });
  Rules rules = sets_flags ? rules_from(file, root, problem) : inherited;
  if (root["hint"]) rules.hint = join(words(root["hint"]), " ");
  return rules;
}

Rules read_group_rules(const fs::path& folder, Inventory& inventory, Problem& problem,
                       const Rules& inherited) {
  if (problem.comparison != Comparison::tokens) return inherited;  // another format's rules hold
  std::optional<Rules> rules;
  for (const char* name : {"test_group.yaml", "testdata.yaml", "test_group.yml", "testdata.yml"}) {
    const fs::path file = inventory.claim(folder, name);
    if (!file.empty() && rules)
      problem.remarks.doubt(
          shown(file) + " was not read, as its folder has another file of settings",
          "keep one of the two");
    if (!file.empty() && !rules) rules = read_rules(file, problem, inherited);
  }
  return rules.value_or(inherited);
}

}  // namespace judge
