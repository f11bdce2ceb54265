// A problem of Library Checker's repository, once its cases have been generated.
#include <toml++/toml.h>

#include <sstream>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"
#include "load/formats.hpp"

namespace judge {
namespace {

constexpr const char* kCommon = "../../common";

// As YAML, so that its keys are checked like those of the other formats.
YAML::Node read_toml(const fs::path& file) {
  try {
    std::ostringstream json;
    json << toml::json_formatter(toml::parse(read_text(file, 64 << 10)));
    return YAML::Load(json.str());
  } catch (const toml::parse_error& error) {
    throw Error("{}:{}: {}; write valid TOML, in UTF-8", shown(file), error.source().begin.line,
                error.description());
  }
}

// Each of `tests` stands for NAME_00.in, NAME_01.in and so on.
void name_missing_tests(const fs::path& file, const YAML::Node& tests, Problem& problem) {
  Strings missing;
  for (const YAML::Node& test : tests) {
    check_keys(file, test, "name number", "", problem.remarks);
    const std::string stem = fs::path(text_of(test["name"])).stem();
    const double count = std::min(parse_number(text_of(test["number"])).value_or(0), 1000.0);
    for (int i = 0; i < count; ++i) {
      const std::string name = fmt::format("in/{}_{:02}.in", stem, i);
      if (!fs::exists(problem.folder / name)) missing.push_back(name);
    }
  }
  if (!missing.empty())
    problem.remarks.doubt(
        fmt::format("{} lists {}, which the folder lacks", shown(file), some_of(missing)),
        "run the repository's generate.py");
}

}  // namespace

// A checker.cpp could follow any protocol, so it counts only where the repository's testlib is.
fs::path find_library_checker(const fs::path& folder) {
  if (!fs::is_directory(folder / "in") && !fs::is_directory(folder / "gen")) return {};
  const fs::path info = find_file(folder, "info.toml");
  return info.empty() && fs::exists(folder / kCommon / "testlib.h")
             ? find_file(folder, "checker.cpp")
             : info;
}

AfterCases read_library_checker(const fs::path& file, const Loading& loading, Problem& problem) {
  loading.inventory.ignore("gen sol grader checker verifier verifier.cpp");
  problem.build_rules.libraries = {problem.folder / kCommon};
  if (const fs::path checker = loading.inventory.claim(problem.folder, "checker.cpp");
      !checker.empty())
    problem.checkers = {{CheckerSpec::Kind::testlib, checker}};
  if (extension_of(file) != ".toml") return {};
  const YAML::Node root = read_toml(file);
  check_keys(file, root, "timelimit tests solutions params", "title forum", problem.remarks);
  problem.limits = stated("Library Checker's default", {}, 1024);
  if (root["timelimit"])
    problem.limits.seconds = {positive(file, "timelimit", text_of(root["timelimit"])),
                              file.filename()};
  if (root["tests"].IsDefined() && root["tests"].IsSequence() && !loading.overrides.only_settings)
    name_missing_tests(file, root["tests"], problem);
  return {};
}

}  // namespace judge
