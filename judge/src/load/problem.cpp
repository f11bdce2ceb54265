#include "load/problem.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "load/cases.hpp"
#include "load/leftovers.hpp"

namespace judge {
namespace {

constexpr size_t kManyCases = 40;

void load_submissions(const IsSource& is_source, Problem& problem) {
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
      problem.remarks.doubt_or_note(
          is_source(group),
          fmt::format("skipped {}: it is in no folder such as accepted/", shown(group)),
          "move it to submissions/accepted");
    const auto meant = std::ranges::find_if(
        expectations, [&](const auto& each) { return is_typo(group.filename(), each.first); });
    for (const fs::path& file : list_folder(group)) {
      if (expected != expectations.end()) {
        problem.submissions.push_back({group.filename() / file.filename(), file, expected->second});
      } else {
        problem.remarks.doubt_or_note(
            meant != expectations.end(),
            fmt::format("skipped {}: its folder names no verdict that this judge knows",
                        shown(file)),
            meant == expectations.end() ? "" : "call the folder " + meant->first);
      }
    }
  }
}

// If it is one of the package's own, it keeps its standard.
void replace_submissions(const std::string& solution, Problem& problem) {
  Submission own{solution, solution};
  for (const Submission& listed : problem.submissions) {
    if (std::error_code absent; fs::equivalent(listed.file, solution, absent))
      own.standard = listed.standard;
  }
  problem.submissions = {own};
}

struct Format {
  const char* name;
  fs::path (*find)(const fs::path& folder);
  AfterCases (*read)(const fs::path& file, const Loading& loading, Problem& problem);
};

constexpr Format kFormats[] = {{"Kattis", find_kattis, read_kattis},
                               {"Polygon", find_polygon, read_polygon},
                               {"Hydro or Luogu", find_hydro, read_hydro},
                               {"Library Checker", find_library_checker, read_library_checker}};

// Reads the first format that the folder is in, and names the others.
AfterCases read_format(const Loading& loading, Problem& problem) {
  const Format* taken = nullptr;
  AfterCases finish;
  for (const Format& format : kFormats) {
    const fs::path file = loading.inventory.claim(format.find(problem.folder));
    if (file.empty()) continue;
    if (taken) {
      problem.remarks.doubt(fmt::format("{} was not read, as the folder was taken as a {} package",
                                        shown(file), taken->name),
                            "keep the settings of one format");
    } else {
      taken = &format;
      finish = format.read(file, loading, problem);
    }
  }
  return finish;
}

void load_generators(const Loading& loading, Problem& problem) {
  std::vector<fs::path> files = list_folder(loading.inventory.claim(problem.folder / "generators"));
  std::stable_partition(files.begin(), files.end(),
                        [](const fs::path& file) { return file.extension() == ".cpp"; });
  Strings unused;
  bool loses_cases = false;
  for (const fs::path& file : files) {
    const bool taken = is_among(file.stem().string(), "small naive large answer every") &&
                       loading.is_source(file) &&
                       problem.generators.emplace(file.stem(), file).second;
    if (taken || is_among(extension_of(file), ".h .hpp .md") || file.filename() == "__pycache__")
      continue;
    unused.push_back(shown(file));
    loses_cases |=
        loading.is_source(file) && (is_typo(file.stem(), "large") || is_typo(file.stem(), "every"));
  }
  if (!unused.empty())
    problem.remarks.doubt_or_note(
        loses_cases && !fs::exists(problem.folder / "generators/generators.yaml"),
        fmt::format("left out {}: generators/ is read for one source each called small, naive, "
                    "large, answer and every",
                    some_of(unused)),
        "give the generator one of those names, or move it out of generators/");
}

void replace_cases(const fs::path& from, const Loading& own, Problem& problem) {
  problem.cases.clear();
  if (!fs::is_directory(from))
    return problem.cases.push_back(examples_in(from, from.stem(), problem));
  Inventory inventory(from, true);
  for (const Format& format : kFormats) {
    if (const fs::path file = inventory.claim(format.find(from)); !file.empty())
      problem.remarks.note(fmt::format("{} was not read, as the settings are those of {}",
                                       shown(file), problem.name));
  }
  const Loading loading{own.overrides, own.cache, inventory, own.is_source};
  load_cases(loading, problem);
  name_leftovers(loading, true, problem);
}

}  // namespace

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

std::string no_answer(const std::string& input, const std::string& fix) {
  return fmt::format("{} has no answer, so its output is shown and not judged; {}", input, fix);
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
  return generators.contains(stem) ? generators.at(stem) : fs::path();
}

std::string BuildRules::filled(std::string text) const {
  for (const auto& [key, value] : constants)
    text = replaced(std::move(text), fmt::format("{{{{{}}}}}", key), value);
  return text;
}

bool BuildRules::owns(const fs::path& source) const {
  const fs::path file = fs::absolute(source).lexically_normal();
  return !package.empty() &&
         std::ranges::any_of(
             split("submissions include generators output_validator output_validators"),
             [&](const std::string& part) {
               return is_inside(file, package / part) ||
                      is_inside(fs::weakly_canonical(file), fs::weakly_canonical(package / part));
             });
}

Problem load_problem(const fs::path& folder, const std::string& name, const Overrides& overrides,
                     Cache& cache, const IsSource& is_source) {
  Problem problem;
  problem.folder = fs::canonical(folder);
  problem.name = name;
  const fs::path from =
      overrides.cases_from.empty() ? problem.folder : fs::canonical(overrides.cases_from);
  const bool own_cases = from == problem.folder && !overrides.only_settings;
  Inventory inventory(problem.folder, own_cases);
  const Loading loading{overrides, cache, inventory, is_source};
  inventory.ignore("submissions");
  load_generators(loading, problem);
  const AfterCases finish = read_format(loading, problem);
  if (own_cases) {
    for (const Case& test : problem.cases) {
      for (const fs::path& file : {test.input, test.answer}) inventory.claim(file);
    }
    load_cases(loading, problem);
    if (finish) finish(problem);
  }
  for (const char* group : {"data", "data/secret"})
    problem.rules = read_group_rules(problem.folder / group, inventory, problem, problem.rules);
  if (from != problem.folder) replace_cases(from, loading, problem);
  name_leftovers(loading, own_cases, problem);
  for (Case& test : problem.cases)
    test.encoding = test.name.starts_with("cph/") ? "" : overrides.encoding;
  problem.build_rules.many_runs = overrides.only_settings || problem.cases.size() >= kManyCases ||
                                  !problem.generator("large").empty();
  if (overrides.solution.empty()) load_submissions(is_source, problem);
  if (!overrides.solution.empty()) replace_submissions(overrides.solution, problem);
  return problem;
}

}  // namespace judge
