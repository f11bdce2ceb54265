#include "load/cases.hpp"

#include <algorithm>
#include <set>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "load/companion.hpp"
#include "load/layouts.hpp"

namespace judge {
namespace {

constexpr const char* kNoCases =
    "invalid_input invalid_inputs invalid_output invalid_outputs valid_output";

bool is_package(const fs::path& folder) {
  return fs::is_directory(folder / "data/sample") || fs::is_directory(folder / "data/secret");
}

bool holds_examples(const fs::path& file) { return lower_case(file.filename()) == "testcases.txt"; }

// The rules of each folder, which are read once and hold for the folders below it.
class Groups {
 public:
  Groups(Inventory& inventory, Problem& problem) : inventory_(inventory), problem_(problem) {}

  const Rules& rules_of(const fs::path& relative) {
    if (!rules_.contains(relative)) {
      const Rules& above = relative.empty() ? problem_.rules : rules_of(relative.parent_path());
      rules_[relative] = read_group_rules(inventory_.root / relative, inventory_, problem_, above);
    }
    return rules_[relative];
  }

 private:
  Inventory& inventory_;
  Problem& problem_;
  std::map<fs::path, Rules> rules_;
};

void note_left_out(Problem& problem, const Strings& names, const std::string& why) {
  if (!names.empty()) add_once(problem.notes, fmt::format("left out {}: {}", some_of(names), why));
}

// Editors name a case for its source, so that several problems can share a folder.
void keep_the_solutions_own(const std::vector<fs::path>& files, const std::string& stem,
                            std::vector<Pair>& pairs, Problem& problem) {
  std::set<std::string> sources;
  for (const fs::path& file : files) {
    if (!looks_like_case(file)) sources.insert(fs::path(file).replace_extension());
  }
  // Letter case counts only if another source has that name.
  const auto has_source = [&](const Pair& pair) {
    return sources.contains(pair.input.parent_path() / pair.owner);
  };
  const auto is_own = [&](const Pair& pair) {
    return pair.owner == stem || (lower_case(pair.owner) == lower_case(stem) && !has_source(pair));
  };
  const bool any_own = !problem.cases.empty() || std::ranges::any_of(pairs, is_own);
  Strings others;
  std::erase_if(pairs, [&](const Pair& pair) {
    const bool foreign = !pair.owner.empty() && !is_own(pair) &&
                         (contains(pair.layout, "_input") || has_source(pair));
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
std::string common_start(const fs::path& root, const std::vector<Pair>& pairs) {
  if (is_package(root)) return "data/";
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

void add_case(const Pair& pair, const Rules& rules, Inventory& inventory, Problem& problem) {
  const fs::path input = inventory.root / pair.input,
                 answer = pair.answer.empty() ? "" : inventory.root / pair.answer;
  Case test{pair.name, input, answer, rules, pair.group};
  if (is_compressed(input))
    return problem.faults.push_back(shown(input) +
                                    " is compressed, and was not judged; unpack it and its answer");
  if (!pair.rivals.empty()) {
    test.missing_answer = fmt::format(
        "{} has no answer, as names that differ only in letter case leave a choice ({}); give each "
        "input and its answer the same name",
        shown(input), some_of(pair.rivals));
  } else if (answer.empty()) {
    const std::string stem = input.stem();
    test.missing_answer = no_answer(
        shown(input),
        "add " + (extension_of(input) == ".in" ? stem + ".ans or " + stem + ".out" : "one"));
  }
  if (!fs::is_regular_file(input) || (!answer.empty() && !fs::is_regular_file(answer))) {
    problem.faults.push_back(
        fmt::format("{} was not judged; it and its answer must be ordinary files", shown(input)));
    return;
  }
  const fs::path settings = fs::path(input).replace_extension(".yaml"),
                 folder = fs::path(pair.name).parent_path();
  if (problem.comparison == Comparison::tokens && fs::exists(settings) &&
      !inventory.is_claimed(settings))
    test.rules = read_rules(inventory.claim(settings), problem, test.rules);
  if (const fs::path hint = fs::path(input).replace_extension(".hint"); fs::is_regular_file(hint))
    test.rules.hint = join(split(read_text(inventory.claim(hint), kMiB)), " ");
  if (test.group.empty() && !is_among(folder.string(), "sample secret")) test.group = folder;
  problem.cases.push_back(test);
}

}  // namespace

Case examples_in(const fs::path& file, const std::string& name, const Problem& problem) {
  return {.name = name, .input = file, .answer = "", .rules = problem.rules, .examples = true};
}

void load_cases(const Loading& loading, Problem& problem) {
  Inventory& inventory = loading.inventory;
  const fs::path &from = inventory.root, solution = loading.overrides.solution;
  inventory.ignore(kNoCases);
  inventory.ignore("submissions generators");
  if (is_package(from)) inventory.ignore(kKattisParts);
  for (const std::string& name : split(kNoCases)) inventory.claim(from / "data" / name);
  const std::vector<fs::path> files = inventory.unclaimed();
  const bool listed = !problem.cases.empty();
  load_cph(from, solution, loading.cache, problem);
  std::vector<Pair> pairs = pair_up(files);
  if (pairs.empty() && problem.cases.empty() && problem.generator("large").empty() &&
      std::ranges::none_of(files, holds_examples))
    pairs = pair_up(files, true);
  for (const Pair& pair : pairs) {
    for (const fs::path& file : {pair.input, pair.answer}) inventory.claim(from / file);
  }
  Strings unlisted;
  if (listed) {
    std::erase_if(pairs, [&](const Pair& pair) {
      const bool saved = pair.input.filename().string().starts_with("stress-");
      if (!saved) unlisted.push_back(shown(from / pair.input));
      return !saved;
    });
  }
  note_left_out(problem, unlisted, "the package does not list such a case");
  if (!solution.empty()) keep_the_solutions_own(files, solution.stem(), pairs, problem);
  const std::string start = common_start(from, pairs);
  Groups groups(inventory, problem);
  std::stable_sort(pairs.begin(), pairs.end(), [](const Pair& one, const Pair& other) {
    return natural_less(one.name, other.name);
  });
  Strings layouts, outside;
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
    add_case(pair, groups.rules_of(pair.input.parent_path()), inventory, problem);
  }
  for (const fs::path& file : files) {
    if (holds_examples(file))
      problem.cases.push_back(
          examples_in(inventory.claim(from / file), fs::path(file).replace_extension(), problem));
  }
  if (layouts.size() > 1)
    problem.notes.push_back(fmt::format("{} has cases named as {}; all were taken", shown(from),
                                        join(layouts, " and as ")));
  note_left_out(problem, outside, "a package's cases belong in data/sample or data/secret");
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
