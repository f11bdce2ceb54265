#include "load/problem.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "load/cases.hpp"
#include "load/formats.hpp"

namespace judge {
namespace {

constexpr size_t kManyCases = 40;

void load_submissions(Problem& problem) {
  using enum Verdict;
  // Packages have no folder for MLE: they count it as a run-time error.
  static const std::map<std::string, std::vector<Verdict>> expectations{
      {"accepted", {AC}},
      {"wrong_answer", {WA}},
      {"time_limit_exceeded", {TLE}},
      {"run_time_error", {RE, MLE}},
      {"brute_force", {TLE, RE, MLE}},
      {"rejected", {WA, TLE, RE, MLE, OLE}}};
  for (const fs::path& group : list_folder(problem.folder / "submissions")) {
    const auto expected = expectations.find(group.filename());
    if (!fs::is_directory(group) && group.stem() != "submissions")
      problem.notes.push_back(
          fmt::format("skipped {}: it is in no folder such as accepted/", shown(group)));
    for (const fs::path& file : list_folder(group)) {
      if (expected != expectations.end()) {
        problem.submissions.push_back({group.filename() / file.filename(), file, expected->second});
      } else {
        problem.notes.push_back(fmt::format(
            "skipped {}: its folder names no verdict that this judge knows", shown(file)));
      }
    }
  }
}

// Reads the first format that the folder is in, and names the others.
void read_format(Problem& problem, const Overrides& overrides, Cache& cache) {
  const Format* taken = nullptr;
  for (const Format& format : formats()) {
    const fs::path file = format.find(problem.folder);
    if (file.empty()) continue;
    if (taken) {
      problem.notes.push_back(fmt::format(
          "{} was not read, as the folder was taken as a {} package", shown(file), taken->name));
    } else {
      taken = &format;
      format.read(file, {overrides, cache}, problem);
    }
  }
}

}  // namespace

const std::vector<Format>& formats() {
  static const std::vector<Format> all{
      {"Kattis", find_kattis, read_kattis},
      {"Polygon", find_polygon, read_polygon},
      {"Hydro or Luogu", find_hydro, read_hydro},
      {"Library Checker", find_library_checker, read_library_checker}};
  return all;
}

SomeLimits SomeLimits::over(const SomeLimits& others) const {
  return {seconds ? seconds : others.seconds, memory_mib ? memory_mib : others.memory_mib,
          output_mib ? output_mib : others.output_mib};
}

Limits SomeLimits::applied_to(Limits limits) const {
  if (seconds) limits.seconds = seconds->value;
  if (memory_mib) limits.memory = static_cast<std::int64_t>(memory_mib->value * kMiB);
  if (output_mib) limits.output = static_cast<std::int64_t>(output_mib->value * kMiB);
  return limits;
}

SomeLimits stated(const std::string& origin, std::optional<double> seconds,
                  std::optional<double> memory_mib, std::optional<double> output_mib) {
  const auto limit = [&](std::optional<double> value) {
    return value ? std::optional(Limit{*value, origin}) : std::nullopt;
  };
  return {limit(seconds), limit(memory_mib), limit(output_mib)};
}

bool Submission::expects(Verdict verdict) const {
  return std::count(expected.begin(), expected.end(), verdict) > 0;
}

FileIo parse_file_io(const std::string& text) {
  const size_t comma = text.find(',');
  const auto trimmed = [](const std::string& name) { return join(split(name), " "); };
  const std::string stem = trimmed(text);
  FileIo files = comma == std::string::npos
                     ? FileIo{stem + ".in", stem + ".out"}
                     : FileIo{trimmed(text.substr(0, comma)), trimmed(text.substr(comma + 1))};
  if (comma == std::string::npos && is_among(extension_of(stem), ".in .out .txt"))
    throw Error(
        "file I/O '{}' is one whole name; write NAME for NAME.in and NAME.out, or "
        "input.txt,output.txt",
        text);
  for (std::string* name : {&files.input, &files.output}) {
    if (is_among(*name, "stdin stdout")) name->clear();
    if (name->find_first_of(std::string("/,\0", 3)) != std::string::npos ||
        is_among(*name, ". ..") || name->size() > 200)
      throw Error(
          "file I/O '{}' must be NAME, or two plain file names such as input.txt,output.txt", text);
  }
  return files;
}

Order parse_order(const std::string& text) {
  const std::string word = lower_case(text);
  if (!is_among(word, "true yes on false no off deep"))
    throw Error("any order is '{}'; write true, false, or deep for inner lists too", text);
  return word == "deep"                  ? Order::any_deep
         : is_among(word, "true yes on") ? Order::any
                                         : Order::exact;
}

fs::path Problem::generator(const std::string& stem) const {
  if (fs::path usual = folder / "generators" / (stem + ".cpp"); fs::exists(usual)) return usual;
  for (const fs::path& file : list_folder(folder / "generators")) {
    if (file.stem() == stem &&
        is_among(extension_of(file), ".cc .cxx .c .py .py3 .java .js .go .rs"))
      return file;
  }
  return {};
}

std::string Kit::filled(std::string text) const {
  for (const auto& [key, value] : constants)
    text = replaced(std::move(text), fmt::format("{{{{{}}}}}", key), value);
  return text;
}

fs::path find_file(const fs::path& folder, const std::string& name) {
  std::error_code unreadable;
  if (fs::exists(folder / name, unreadable)) return folder / name;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
    if (lower_case(entry.path().filename()) == name) return entry.path();
  }
  return {};
}

bool is_problem(const fs::path& folder) {
  return !find_file(folder, "problem.yaml").empty() || !find_polygon(folder).empty();
}

Problem load_problem(const fs::path& folder, const std::string& name, const Overrides& overrides,
                     Cache& cache) {
  Problem problem;
  problem.folder = fs::canonical(folder);
  problem.name = name;
  read_format(problem, overrides, cache);
  if (const fs::path spare = problem.folder / "checker.cpp";
      problem.checkers.empty() && overrides.checker.empty() && fs::exists(spare))
    problem.notes.push_back(shown(spare) + " was not used; name it with --checker");
  const fs::path from =
      overrides.cases_from.empty() ? problem.folder : fs::canonical(overrides.cases_from);
  const bool own_cases = from == problem.folder, wanted = !overrides.only_settings;
  if (!own_cases) problem.cases.clear();
  if (own_cases && wanted && problem.cases.empty()) load_cases(from, {overrides, cache}, problem);
  for (const char* group : {"data", "data/secret"})
    problem.rules = read_group_rules(problem.folder / group, problem, problem.rules);
  if (!own_cases && wanted) {
    for (const Format& format : formats()) {
      if (const fs::path file = format.find(from); !file.empty())
        problem.notes.push_back(fmt::format("{} was not read, as the settings are those of {}",
                                            shown(file), problem.name));
    }
    load_cases(from, {overrides, cache}, problem);
  }
  problem.kit.many_runs = overrides.only_settings || problem.cases.size() >= kManyCases ||
                          !problem.generator("large").empty();
  if (overrides.solution.empty()) load_submissions(problem);
  if (!overrides.solution.empty()) problem.submissions = {{overrides.solution, overrides.solution}};
  return problem;
}

}  // namespace judge
