#include "load/leftovers.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "load/layouts.hpp"

namespace judge {
namespace {

bool has_word(const fs::path& name, std::string_view signs) {
  return std::ranges::any_of(split(lower_case(name), "/0123456789._- ()"),
                             [&](const std::string& word) { return is_among(word, signs); });
}

// What to say about the file, or nothing.
const char* advice_for(const fs::path& relative, const Loading& loading, bool with_cases) {
  const fs::path file = loading.inventory.root / relative;
  const bool program = loading.is_source(file) || is_executable(file) ||
                       is_among(extension_of(file), ".pas .kt .cs .sh .exe .jar");
  if (looks_like_settings(file) && fs::is_regular_file(file))
    return "it looks like settings, but not those of this folder's format";
  if (((program || fs::is_directory(file)) &&
       has_word(relative, "checker checkers validator validators interactor spj")) ||
      (program &&
       has_word(file.filename(),
                "check chk compare grader interact judge scorer validate verifier verify")))
    return "it looks like a checker; name it with --checker or --interactor";
  if (program && has_word(relative, "gen generate generator generators"))
    return "it looks like a generator; `stress --generator` takes one";
  if (loading.overrides.solution.empty() && loading.is_source(file))
    return "it is not among the package's submissions; name it with --solution";
  if (with_cases && looks_like_case(relative) &&
      (!program ||
       (file.has_extension() && file.filename() != "a.out" && !loading.is_source(file))))
    return is_compressed(file) ? "it is compressed; unpack it, if it holds cases"
                               : "not the input or the answer of a case in any known layout";
  return nullptr;
}

}  // namespace

bool looks_like_settings(const fs::path& file) {
  const std::string name = file.filename();
  return has_word(name.substr(std::min(name.find('.'), name.size())),
                  "yaml yml toml ini conf cfg timelimit") ||
         (is_among(extension_of(file), ".xml .json .properties .txt") &&
          has_word(file.stem(),
                   "config problem settings limits timelimit info meta metadata task"));
}

void name_leftovers(const Loading& loading, bool with_cases, Problem& problem) {
  Inventory& inventory = loading.inventory;
  std::map<std::string, Strings> by_advice;
  for (const fs::path& file : inventory.unclaimed()) {
    const char* advice = advice_for(file, loading, with_cases);
    const auto is_used = [&](const fs::path& used) {
      std::error_code absent;
      const fs::path real = fs::canonical(used, absent);
      return !is_inside(inventory.root, real) &&
             is_inside(fs::canonical(inventory.root / file, absent), real);
    };
    if (advice && std::ranges::none_of(loading.overrides.used, is_used))
      by_advice[advice].push_back(shown(inventory.root / file));
  }
  for (const fs::path& folder : inventory.problems)
    by_advice["a problem of its own"].push_back(shown(folder));
  for (const auto& [advice, files] : by_advice)
    add_once(problem.notes, fmt::format("left out {}: {}", some_of(files), advice));
  append(problem.notes, inventory.notes);
  append(problem.faults, inventory.faults);
}

}  // namespace judge
