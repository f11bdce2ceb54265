#include "load/cases.hpp"

#include <map>

#include "base/strings.hpp"
#include "load/settings.hpp"

namespace judge {
namespace {

constexpr int kDeepestGroup = 32;

struct Group {
  fs::path inputs, answers;
  std::string prefix;
  Rules rules;
  int depth_left;  // of folders below this one that hold cases too
};

// The files beside the inputs, by stem and lower-case extension.
using Index = std::map<std::pair<std::string, std::string>, fs::path>;

fs::path look_up(const Index& index, const std::string& stem, const Strings& extensions) {
  for (const std::string& extension : extensions) {
    if (const auto found = index.find({stem, extension}); found != index.end())
      return found->second;
  }
  return {};
}

void load_group(Group group, Problem& problem) {
  group.rules = read_group_rules(group.inputs, problem, group.rules);
  const std::vector<fs::path> files = list_folder(group.inputs);
  Index index;
  for (const fs::path& file : group.answers == group.inputs ? files : list_folder(group.answers)) {
    index.emplace(std::pair(file.stem().string(), extension_of(file)), file);
  }
  for (const fs::path& file : files) {
    const std::string stem = file.stem(), extension = extension_of(file);
    if (extension == ".in") {
      const fs::path answer = look_up(index, stem, {".ans", ".out"}),
                     settings = look_up(index, stem, {".yaml"});
      if (answer.empty()) {
        problem.faults.push_back(fmt::format(
            "{} has no answer and was not judged; add {}.ans or {}.out", shown(file), stem, stem));
      } else if (!fs::is_regular_file(file) || !fs::is_regular_file(answer)) {
        problem.faults.push_back(fmt::format(
            "{} was not judged; it and its answer must be ordinary files", shown(file)));
      } else {
        const bool own_rules = !settings.empty() && stem != "problem";
        problem.cases.push_back(
            {group.prefix + stem, file, answer,
             own_rules ? read_rules(settings, problem, group.rules) : group.rules});
      }
    } else if (extension == ".ans" && look_up(index, stem, {".in"}).empty()) {
      problem.notes.push_back(fmt::format("skipped {}: there is no {}.in", shown(file), stem));
    } else if (group.depth_left > 0 && fs::is_directory(file)) {
      if (extension == ".files")
        throw Unsupported("{}: files for the solution to open are not supported", shown(file));
      load_group({file, file, group.prefix + file.filename().string() + "/", group.rules,
                  group.depth_left - 1},
                 problem);
    }
  }
}

bool is_package(const fs::path& folder) {
  return fs::is_directory(folder / "data/sample") || fs::is_directory(folder / "data/secret");
}

}  // namespace

void load_cases(const fs::path& folder, Problem& problem) {
  if (is_package(folder)) {
    const Rules rules = read_group_rules(folder / "data", problem, problem.rules);
    for (const std::string name : {"sample", "secret"}) {
      load_group({folder / "data" / name, folder / "data" / name, name + "/", rules, kDeepestGroup},
                 problem);
    }
    return;
  }
  load_group({folder, folder, "", problem.rules, 0}, problem);
  load_group({folder / "in", folder / "out", "", problem.rules, 0}, problem);
  for (const std::string name : {"test", "tests", "data", "sample", "secret"}) {
    const bool bare = problem.cases.empty() && name.starts_with("test");
    load_group({folder / name, folder / name, bare ? "" : name + "/", problem.rules, kDeepestGroup},
               problem);
  }
}

Case unused_case(const fs::path& folder, const std::string& stem) {
  fs::path inputs = folder, answers = folder;
  if (is_package(folder)) {
    inputs = answers = folder / "data/secret";
  } else if (fs::is_directory(folder / "in")) {
    inputs /= "in";
    answers /= "out";
  } else if (fs::is_directory(folder / "test")) {
    inputs = answers = folder / "test";
  }
  std::map<std::string, bool> taken;
  for (const fs::path& place : {inputs, answers}) {
    for (const fs::path& file : list_folder(place)) taken[lower_case(file.stem())] = true;
  }
  for (int number = 1;; ++number) {
    const std::string name = fmt::format("{}-{}", stem, number);
    if (!taken[name])
      return {name,
              inputs / (name + ".in"),
              answers / (name + (is_package(folder) ? ".ans" : ".out")),
              {}};
  }
}

}  // namespace judge
