#include "load/leftovers.hpp"

#include <algorithm>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"
#include "load/layouts.hpp"
#include "load/zip.hpp"

namespace judge {
namespace {

constexpr const char* kGenerators = "gen generate generator generators";

Strings words_in(const fs::path& name) { return split(lower_case(name), "/0123456789._- ()"); }

bool has_word(const fs::path& name, std::string_view signs) {
  return std::ranges::any_of(words_in(name),
                             [&](const std::string& word) { return is_among(word, signs); });
}

// A word such as `check` is also in the names of solutions, so it must be the whole name.
bool looks_like_checker(const fs::path& relative) {
  Strings words = words_in(relative.stem());
  std::erase_if(words,
                [](const std::string& word) { return is_among(word, "my output custom special"); });
  return has_word(relative, "checker checkers chk interactor spj") ||
         has_word(relative.parent_path(), "validator validators") ||
         (words.size() == 1 &&
          is_among(
              words[0],
              "check compare grader interact judge scorer validate validator verifier verify"));
}

// Why a file was left out, and for a doubt what settles it.
struct Reason {
  const char *why = nullptr, *fix = nullptr;
};

class Leftovers {
 public:
  Leftovers(const Loading& loading, bool with_cases, const Problem& problem)
      : loading_(loading), with_cases_(with_cases), problem_(problem) {}

  Reason reason_for(const fs::path& relative) const {
    const Overrides& given = loading_.overrides;
    const fs::path file = loading_.inventory.root / relative;
    const bool is_source = loading_.is_source(file),
               program = is_source || is_executable(file) ||
                         is_among(extension_of(file), ".pas .kt .cs .sh .exe .jar");
    if (looks_like_settings(file) && fs::is_regular_file(file))
      return {"it looks like settings, but not those of this folder's format",
              may_set_rules(file)
                  ? "put its settings in problem.yaml instead, or move it out of the folder"
                  : nullptr};
    if ((program || fs::is_directory(file)) && looks_like_checker(relative)) {
      // Beside a checker, a validator is for the inputs.
      const bool is_settled = !given.checker.empty() || !given.interactor.empty() ||
                              (!problem_.checkers.empty() &&
                               has_word(file.stem(), "validate validator verifier verify"));
      return {"it looks like a checker",
              is_settled ? nullptr
                         : "name it with --checker or --interactor, or rename it if it is neither"};
    }
    if (program && has_word(relative, kGenerators))
      return {"it looks like a generator; `stress --generator` takes one"};
    if (given.solution.empty() && is_source) {
      const bool is_misplaced =
          !is_tool(file) && (!relative.has_parent_path() ||
                             has_word(relative.parent_path(), "submission submissions accepted"));
      return {
          "it is not among the package's submissions",
          is_misplaced ? "name it with --solution, or move it to submissions/accepted" : nullptr};
    }
    // Files that come from Windows are all executable.
    const bool is_built = is_source ||
                          (program && (!file.has_extension() || file.extension() == ".exe")) ||
                          file.filename() == "a.out";
    if (!with_cases_ || !looks_like_case(relative) || is_built) return {};
    if (is_compressed(file))
      return {"it is compressed",
              is_unpacked(file) ? nullptr
                                : "unpack it if it holds cases, and move it out of the folder"};
    return {"not the input or the answer of a case in any known layout",
            is_scratch_name(file) && !has_partner(relative)
                ? nullptr
                : "call each case NAME.in and NAME.out, or move the file out of the folder"};
  }

 private:
  // A build tool's file, such as Cargo.toml, has none of these words.
  static bool may_set_rules(const fs::path& file) {
    return speaks_of_judging(file.filename()) || fs::file_size(file) > kMiB ||
           speaks_of_judging(read_text(file, 4 * kMiB));
  }

  // As in.txt has in out.txt, and big.input in big.result.
  bool has_partner(const fs::path& relative) const {
    const auto is_answer = [](const fs::path& file) {
      return has_word(file.filename(), "out output o exp ok sol a 输出 答案");
    };
    return std::ranges::any_of(loading_.inventory.unclaimed(), [&](const fs::path& other) {
      if (other.parent_path() != relative.parent_path() || other == relative ||
          other.filename() == "a.out" || loading_.is_source(other))
        return false;
      return looks_like_case(other) ? is_answer(other) != is_answer(relative)
                                    : is_among(extension_of(other), ".res .result .txt") &&
                                          other.stem() == relative.stem();
    });
  }

  // Whether each case in the archive has the name of a file that is judged.
  bool is_unpacked(const fs::path& archive) const {
    std::set<std::string> judged;
    for (const Case& test : problem_.cases)
      judged.insert({test.input.filename(), test.answer.filename()});
    return is_zip(archive) && std::ranges::all_of(files_in_zip(archive), [&](const fs::path& file) {
             return !looks_like_case(file) || judged.contains(file.filename());
           });
  }

  const Loading& loading_;
  bool with_cases_;
  const Problem& problem_;
};

}  // namespace

bool looks_like_settings(const fs::path& file) {
  const std::string name = file.filename();
  return has_word(name.substr(std::min(name.find('.'), name.size())),
                  "yaml yml toml ini conf cfg timelimit") ||
         (is_among(extension_of(file), ".xml .json .properties .txt") &&
          has_word(file.stem(),
                   "config problem settings limits timelimit info meta metadata task"));
}

bool is_tool(const fs::path& source) {
  return has_word(source.stem(), kGenerators) ||
         has_word(source.stem(), "template brute naive stress random make build");
}

void name_leftovers(const Loading& loading, bool with_cases, Problem& problem) {
  Inventory& inventory = loading.inventory;
  const Leftovers leftovers(loading, with_cases, problem);
  std::map<std::pair<std::string, std::string>, Strings> by_reason;
  for (const fs::path& file : inventory.unclaimed()) {
    const auto is_used = [&](const fs::path& used) {
      std::error_code absent;
      const fs::path real = fs::canonical(used, absent);
      return !is_inside(inventory.root, real) &&
             is_inside(fs::canonical(inventory.root / file, absent), real);
    };
    const auto [why, fix] = leftovers.reason_for(file);
    if (why && std::ranges::none_of(loading.overrides.used, is_used))
      by_reason[{why, fix ? fix : ""}].push_back(shown(inventory.root / file));
  }
  // A contestant's working folder may hold other problems, but a package should not.
  for (const fs::path& folder : inventory.problems)
    by_reason[{"a problem of its own",
               loading.overrides.solution.empty() || is_problem(inventory.root)
                   ? "move it out of this problem's folder"
                   : ""}]
        .push_back(shown(folder));
  for (const auto& [reason, files] : by_reason)
    problem.remarks.doubt_or_note(!reason.second.empty(),
                                  fmt::format("left out {}: {}", some_of(files), reason.first),
                                  reason.second);
  problem.remarks.add(inventory.remarks);
}

}  // namespace judge
