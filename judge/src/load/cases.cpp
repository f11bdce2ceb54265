#include "load/cases.hpp"

#include <algorithm>
#include <set>

#include "base/decode.hpp"
#include "base/scan.hpp"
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

// A scratch input has no answer, and is no lost case.
void leave_out(const std::vector<Pair>& pairs, const fs::path& from, const char* why,
               const char* fix, Problem& problem) {
  Strings names;
  for (const Pair& pair : pairs) names.push_back(shown(from / pair.input));
  const auto is_scratch = [](const Pair& pair) {
    return pair.answer.empty() && pair.rivals.empty() && is_scratch_name(pair.input);
  };
  if (!pairs.empty())
    problem.remarks.doubt_or_note(!std::ranges::all_of(pairs, is_scratch),
                                  fmt::format("left out {}: {}", some_of(names), why), fix);
}

// A script that makes or checks cases often shares its name with them, as big.py does with
// big_1.in. A solution reads its input, or has not been written yet.
bool is_other_solution(const fs::path& source) {
  const std::string text(Reader(source).window());
  const auto reads = [](const std::string& word) {
    return is_among(word,
                    "cin scanf getchar fgets fread input stdin Stdin Scan Scanner "
                    "InputStreamReader readFileSync readline Solution");
  };
  return !is_among(join(split(lower_case(source.stem()), "0123456789_-"), ""),
                   "test tests sample samples example case cases gen generator random big large "
                   "small max edge stress brute naive hack") &&
         (split(text).empty() ||
          std::ranges::any_of(tokens_of(code_only(text, syntax_of(source).value_or(Syntax::cpp))),
                              reads));
}

// Editors name a case for its source, so that several problems can share a folder.
void keep_the_solutions_own(const Loading& loading, const std::vector<fs::path>& files,
                            std::vector<Pair>& pairs, Problem& problem) {
  const std::string stem = fs::path(loading.overrides.solution).stem();
  std::map<fs::path, fs::path> sources;  // by their names without the extension
  for (const fs::path& file : files) {
    if (loading.is_source(file))
      sources[fs::path(file).replace_extension()] = loading.inventory.root / file;
  }
  const auto source_of = [&](const Pair& pair) {
    return sources[pair.input.parent_path() / pair.owner];
  };
  // Letter case counts only if another source has that name.
  const auto is_own = [&](const Pair& pair) {
    return pair.owner == stem ||
           (lower_case(pair.owner) == lower_case(stem) && source_of(pair).empty());
  };
  if (problem.cases.empty() && std::ranges::none_of(pairs, is_own)) return;
  Strings others;
  std::erase_if(pairs, [&](const Pair& pair) {
    if (pair.owner.empty() || is_own(pair)) return false;
    const bool foreign = source_of(pair).empty() ? contains(pair.layout, "_input") &&
                                                       !looks_like_case(pair.owner + ".txt")
                                                 : is_other_solution(source_of(pair));
    if (foreign) add_once(others, pair.owner);
    return foreign;
  });
  if (!others.empty())
    problem.remarks.note(fmt::format("left out the cases that are named for {}, and not for {}",
                                     some_of(others), stem));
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

// Either of NAME.ans and NAME.out may be what some run printed. Only a package says which is which.
void check_second_answer(const fs::path& answer, Inventory& inventory, Problem& problem) {
  const fs::path other = inventory.claim(fs::path(answer).replace_extension(".out"));
  const auto tokens = [](const fs::path& file) { return split(read_text(file, 256 * kMiB)); };
  if (fs::is_regular_file(other) && !is_package(inventory.root) && tokens(other) != tokens(answer))
    problem.remarks.doubt(fmt::format("{} was taken as the answer, but {} differs from it",
                                      shown(answer), shown(other)),
                          "delete the one that is not the answer");
}

void add_case(const Pair& pair, const Rules& rules, Inventory& inventory, Problem& problem) {
  const fs::path input = inventory.root / pair.input,
                 answer = pair.answer.empty() ? "" : inventory.root / pair.answer;
  Case test{pair.name, input, answer, rules, pair.group};
  if (is_compressed(input))
    return problem.remarks.fault(shown(input) +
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
    problem.remarks.fault(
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
  if (extension_of(answer) == ".ans") check_second_answer(answer, inventory, problem);
  // Kattis shows these in a statement.
  for (const char* end : {".statement", ".download"}) {
    for (const fs::path& file : {input, answer}) inventory.claim(file.string() + end);
  }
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
  load_cph(from, loading.overrides, loading.cache, problem);
  std::vector<Pair> pairs = pair_up(files);
  if (pairs.empty() && problem.cases.empty() && problem.generator("large").empty() &&
      std::ranges::none_of(files, holds_examples))
    pairs = pair_up(files, true);
  for (const Pair& pair : pairs) {
    for (const fs::path& file : {pair.input, pair.answer}) inventory.claim(from / file);
  }
  std::vector<Pair> unlisted, outside;
  if (listed) {
    std::erase_if(pairs, [&](const Pair& pair) {
      const bool saved = pair.input.filename().string().starts_with("stress-");
      if (!saved) unlisted.push_back(pair);
      return !saved;
    });
  }
  leave_out(unlisted, from, "the package does not list such a case",
            "add it to the package's list, or move it out of the folder", problem);
  if (!solution.empty()) keep_the_solutions_own(loading, files, pairs, problem);
  const std::string start = common_start(from, pairs);
  Groups groups(inventory, problem);
  std::stable_sort(pairs.begin(), pairs.end(), [](const Pair& one, const Pair& other) {
    return natural_less(one.name, other.name);
  });
  Strings layouts;
  std::set<std::string> names;
  for (Pair& pair : pairs) {
    if (start == "data/" && !pair.name.starts_with("data/sample/") &&
        !pair.name.starts_with("data/secret/")) {
      outside.push_back(pair);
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
    problem.remarks.note(fmt::format("{} has cases named as {}; all were taken", shown(from),
                                     join(layouts, " and as ")));
  leave_out(outside, from, "a package's cases belong in data/sample or data/secret",
            "move it to data/secret, or out of the package", problem);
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
