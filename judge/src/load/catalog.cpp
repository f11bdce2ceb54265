#include "load/catalog.hpp"

#include "base/strings.hpp"

namespace judge {

Home find_home(const fs::path& executable) {
  const fs::path prefix = executable.parent_path().parent_path();
  Home home{prefix / "share/kmp-snippets", environment("XDG_CACHE_HOME"), 2048 * kMiB};
  if (fs::exists(home.root / "snippets")) {
    if (!home.cache.is_absolute()) home.cache = fs::path(environment("HOME") + "/.cache");
    home.cache /= "kmp-judge";
  } else if (fs::exists(prefix.parent_path() / "snippets")) {
    home.root = prefix.parent_path();
    home.cache = prefix / "cache";
  } else {
    throw Error("{} is missing; put the judge in place with `make install`", home.root.string());
  }
  if (const std::string folder = environment("KMP_JUDGE_CACHE"); !folder.empty())
    home.cache = folder;
  if (const std::string text = environment("KMP_JUDGE_CACHE_MIB"); !text.empty()) {
    const double mib = parse_number(text).value_or(-1);
    if (mib < 0 || mib > 1e9)
      throw Error("KMP_JUDGE_CACHE_MIB is '{}'; set it to a number of MiB", text);
    home.cache_bound = static_cast<std::int64_t>(mib * kMiB);
  }
  home.settings = environment("XDG_CONFIG_HOME");
  if (!home.settings.is_absolute()) home.settings = environment("HOME") + "/.config";
  home.settings /= "kmp-judge";
  return home;
}

fs::path find_problem(const std::string& name, const Home& home, Zips& zips) {
  if (fs::path folder = zips.as_folder(name); fs::is_directory(folder)) return folder;
  if (fs::exists(name))
    throw Error(
        "{} is a file; name a problem, a folder or a .zip, and put a solution after --solution",
        name);
  Strings names;
  for (const fs::path& folder : list_folder(home.root / "problems")) {
    if (!fs::is_directory(folder)) continue;
    if (folder.filename() == name) return folder;
    names.push_back(folder.filename());
  }
  const std::string meant = closest(fs::path(name).filename(), names);
  throw Error(
      "no problem or folder is called '{}'; {}", name,
      meant.empty() ? "the shipped ones are " + join(names, ", ") : "did you mean " + meant + "?");
}

fs::path problem_of(const fs::path& source) {
  const fs::path folder = fs::absolute(source).lexically_normal().parent_path();
  return folder.parent_path().filename() == "submissions" ? folder.parent_path().parent_path()
                                                          : folder;
}

fs::path only_solution(const Problem& problem) {
  if (problem.submissions.size() != 1)
    throw Error(
        "{} does not have exactly one solution in submissions/; name yours with --solution (SRC=)",
        shown(problem.folder));
  return shown(problem.submissions[0].file);
}

fs::path preferred_solution(const Problem& problem) {
  fs::path best;
  for (const Submission& submission : problem.submissions) {
    if (!submission.meant_to_pass()) continue;
    const auto rank = [](const fs::path& file) {
      return 2 * (file.stem() == "solution") + (file.extension() == ".cpp");
    };
    if (fs::is_regular_file(submission.file) &&
        (best.empty() || rank(submission.file) > rank(best)))
      best = submission.file;
  }
  if (best.empty())
    throw Error("{} has nothing in submissions/accepted; name a file", shown(problem.folder));
  return best;
}

}  // namespace judge
