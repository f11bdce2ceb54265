#include "load/cases.hpp"

#include <unistd.h>

#include <algorithm>
#include <set>

#include "base/strings.hpp"
#include "load/companion.hpp"
#include "load/layouts.hpp"

namespace judge {
namespace {

constexpr size_t kMostFiles = 200000;

// A package's other parts, and what tools keep beside a project.
constexpr const char* kNoCases =
    "submissions generators attachments statement statements problem_statement statement-sections "
    "solution "
    "input_validators input_format_validators output_validator output_validators invalid_input "
    "invalid_inputs "
    "invalid_output invalid_outputs valid_output transcripts node_modules __MACOSX __pycache__";

bool is_package(const fs::path& folder) {
  return fs::is_directory(folder / "data/sample") || fs::is_directory(folder / "data/secret");
}

// Every file under a folder, and the rules of each folder on the way.
struct Tree {
  Tree(const fs::path& top, Problem& problem) : root(top) { walk("", problem.rules, problem); }

  void walk(const fs::path& relative, const Rules& inherited, Problem& problem) {
    const fs::path folder = root / relative;
    if (!visited.insert(fs::canonical(folder)).second) return;
    const Rules& own = rules[relative] = read_group_rules(folder, problem, inherited);
    for (const fs::path& entry : list_folder(folder)) {
      const fs::path name = entry.filename();
      std::error_code broken;
      if (!fs::is_directory(entry, broken) || extension_of(name) == ".in") {
        files.push_back(relative / name);
      } else if (extension_of(name) == ".files") {
        throw Unsupported("{}: files for the solution to open are not supported", shown(entry));
      } else if (Cache::is_own_name(name)) {
        continue;
      } else if (is_among(name.string(), kNoCases) &&
                 (relative.empty() || relative == "data" || name.string()[0] == '_')) {
        continue;
      } else if (access(entry.c_str(), R_OK | X_OK) != 0) {
        problem.faults.push_back(shown(entry) +
                                 " cannot be read, and may hold cases; check its permissions");
      } else if (is_problem(entry) && !fs::exists(entry / "problem.in")) {
        problems.push_back(shown(entry));
      } else {
        walk(relative / name, own, problem);
      }
      if (files.size() > kMostFiles)
        throw Error("{} holds over {} files; name the folder of the cases", shown(root),
                    kMostFiles);
    }
  }

  fs::path root;
  std::vector<fs::path> files;
  std::map<std::string, Rules> rules;
  std::set<std::string> visited;
  Strings problems;  // of their own, further down
};

void note_left_out(Problem& problem, const Strings& names, const std::string& why) {
  if (!names.empty()) add_once(problem.notes, fmt::format("left out {}: {}", some_of(names), why));
}

// Editors name a case for its source, so that several problems can share a folder.
void keep_the_solutions_own(const Tree& tree, const std::string& stem, std::vector<Pair>& pairs,
                            Problem& problem) {
  std::set<std::string> sources;
  for (const fs::path& file : tree.files) {
    if (!looks_like_case(file)) sources.insert(fs::path(file).replace_extension());
  }
  const bool any_own =
      !problem.cases.empty() ||
      std::any_of(pairs.begin(), pairs.end(), [&](const Pair& pair) { return pair.owner == stem; });
  Strings others;
  std::erase_if(pairs, [&](const Pair& pair) {
    const bool foreign = !pair.owner.empty() && pair.owner != stem &&
                         (contains(pair.layout, "_input") ||
                          sources.contains(pair.input.parent_path() / pair.owner));
    if (foreign) add_once(others, pair.owner);
    return foreign && any_own;
  });
  if (others.empty()) return;
  problem.notes.push_back(
      any_own ? fmt::format("left out the cases that are named for {}, and not for {}",
                            some_of(others), stem)
              : fmt::format("no case is named for {}, so those for {} were judged", stem,
                            some_of(others)));
}

// The folder that names need not start with: a package's data/, or the only one that holds cases.
std::string common_start(const Tree& tree, const std::vector<Pair>& pairs) {
  if (is_package(tree.root)) return "data/";
  if (std::any_of(pairs.begin(), pairs.end(),
                  [](const Pair& pair) { return !contains(pair.name, "/"); }))
    return "";
  for (std::string start : {"test/", "tests/", "testdata/"}) {
    if (std::any_of(pairs.begin(), pairs.end(),
                    [&](const Pair& pair) { return pair.name.starts_with(start); }))
      return start;
  }
  return "";
}

void add_case(const Tree& tree, const Pair& pair, Problem& problem) {
  const fs::path input = tree.root / pair.input,
                 answer = pair.answer.empty() ? "" : tree.root / pair.answer;
  Case test{pair.name, input, answer, tree.rules.at(pair.input.parent_path()), pair.group};
  if (answer.empty()) {
    const std::string stem = input.stem();
    test.missing_answer =
        fmt::format("{} has no answer and was not judged; add {}", shown(input),
                    extension_of(input) == ".in" ? stem + ".ans or " + stem + ".out" : "it");
  }
  if (!fs::is_regular_file(input) || (!answer.empty() && !fs::is_regular_file(answer))) {
    problem.faults.push_back(
        fmt::format("{} was not judged; it and its answer must be ordinary files", shown(input)));
    return;
  }
  const fs::path settings = fs::path(input).replace_extension(".yaml"),
                 folder = fs::path(pair.name).parent_path();
  if (fs::exists(settings) && settings != problem.folder / "problem.yaml")
    test.rules = read_rules(settings, problem, test.rules);
  if (test.group.empty() && !is_among(folder.string(), "sample secret")) test.group = folder;
  problem.cases.push_back(test);
}

Case examples_in(const fs::path& file, const std::string& name, const Problem& problem) {
  return {.name = name, .input = file, .answer = "", .rules = problem.rules, .examples = true};
}

}  // namespace

void load_cases(const fs::path& from, const Loading& loading, Problem& problem) {
  if (!fs::is_directory(from))
    return problem.cases.push_back(examples_in(from, from.stem(), problem));
  const Tree tree(from, problem);
  auto [pairs, left_out] = pair_up(tree.files);
  const fs::path solution = loading.overrides.solution;
  load_cph(from, solution, loading.cache, problem);
  if (!solution.empty()) keep_the_solutions_own(tree, solution.stem(), pairs, problem);
  const std::string start = common_start(tree, pairs);
  std::stable_sort(pairs.begin(), pairs.end(), [](const Pair& one, const Pair& other) {
    return natural_less(one.name, other.name);
  });
  Strings layouts, outside, unpaired;
  std::set<std::string> names;
  for (Pair& pair : pairs) {
    if (start == "data/" && !pair.name.starts_with("data/sample/") &&
        !pair.name.starts_with("data/secret/")) {
      outside.push_back(shown(from / pair.input));
      continue;
    }
    if (pair.name.starts_with(start)) pair.name.erase(0, start.size());
    if (!names.insert(pair.name).second) pair.name = pair.input;
    if (!pair.answer.empty()) add_once(layouts, pair.layout);
    add_case(tree, pair, problem);
  }
  for (const fs::path& file : left_out) {
    if (lower_case(file.filename()) == "testcases.txt") {
      problem.cases.push_back(
          examples_in(from / file, fs::path(file).replace_extension(), problem));
    } else if (!is_executable(from / file) ||
               (file.has_extension() && file.filename() != "a.out")) {
      unpaired.push_back(shown(from / file));
    }
  }
  if (layouts.size() > 1)
    problem.notes.push_back(fmt::format("{} has cases named as {}; all were taken", shown(from),
                                        join(layouts, " and as ")));
  note_left_out(problem, unpaired, "not the input or the answer of a case in any known layout");
  note_left_out(problem, outside, "a package's cases belong in data/sample or data/secret");
  note_left_out(problem, tree.problems, "a problem of its own");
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
