// Polygon's problem.xml, and Library Checker's info.toml: the packages that come with testlib.
#include <pugixml.hpp>

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "base/yaml.hpp"
#include "load/formats.hpp"

namespace judge {
namespace {

constexpr double kMostTests = 100000;

// Fills in a pattern such as tests/%02d. It is the user's text, so printf never sees it.
std::string numbered(const fs::path& file, const std::string& pattern, int number) {
  const size_t start = pattern.find('%'), stop = pattern.find_first_not_of("0123456789", start + 1);
  if (start == std::string::npos || stop == std::string::npos || pattern[stop] != 'd' ||
      stop > start + 3)
    throw Error("{}: the path pattern '{}' must hold %d or the like of %02d", shown(file), pattern);
  const int width = std::stoi("0" + pattern.substr(start + 1, stop - start - 1));
  return fmt::format("{}{:0{}}{}", pattern.substr(0, start), number, width,
                     pattern.substr(stop + 1));
}

void read_testset(const fs::path& file, const pugi::xml_node& testset, bool first,
                  Problem& problem) {
  const auto text = [&](const char* tag) { return join(split(testset.child_value(tag)), " "); };
  const SomeLimits limits =
      stated(file.filename(), positive(file, "time-limit", text("time-limit"), 1e9) / 1000,
             positive(file, "memory-limit", text("memory-limit"), 1e12) / kMiB);
  if (first) problem.limits = limits;
  const auto listed = testset.child("tests").children("test");
  const double stated = std::max<double>(parse_number(text("test-count")).value_or(0),
                                         std::distance(listed.begin(), listed.end()));
  if (stated > kMostTests)
    throw Error("{} lists over {} tests; split the problem", shown(file), kMostTests);
  pugi::xml_node test = testset.child("tests").child("test");
  Strings missing;
  for (int number = 1;; ++number, test = test.next_sibling("test")) {
    const fs::path input = file_inside(problem.folder,
                                       numbered(file, text("input-path-pattern"), number)),
                   answer = file_inside(problem.folder,
                                        numbered(file, text("answer-path-pattern"), number));
    if (number > stated && !fs::exists(input)) break;
    const std::string name = (first ? "" : testset.attribute("name").value() + std::string("/")) +
                             input.filename().string();
    if (fs::exists(input) && (fs::exists(answer) || problem.interactive)) {
      problem.cases.push_back({name, input, fs::exists(answer) ? answer : "", problem.rules,
                               test.attribute("group").value(), limits});
    } else {
      missing.push_back(name);
    }
  }
  if (missing.empty()) return;
  problem.faults.push_back(fmt::format(
      "{}: the tests {} lack an input or an answer, and were not judged; download the full package",
      shown(file), some_of(missing)));
}

}  // namespace

fs::path file_inside(const fs::path& folder, const std::string& name) {
  const fs::path relative = fs::path(replaced(name, "\\", "/")).lexically_normal();
  if (relative.empty() || relative.is_absolute() || *relative.begin() == "..")
    throw Error("{}: the path '{}' is not inside the package; correct it", shown(folder), name);
  return folder / relative;
}

fs::path find_polygon(const fs::path& folder) { return find_file(folder, "problem.xml"); }

AfterCases read_polygon(const fs::path& file, const Loading&, Problem& problem) {
  const std::string text = read_text(file, 16 * kMiB);
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  const pugi::xml_node judging = document.child("problem").child("judging"),
                       assets = document.child("problem").child("assets");
  if (!parsed || !judging.child("testset"))
    throw Error("{}: {}; download it from Polygon again", shown(file),
                parsed ? "it has no testset under judging" : parsed.description());
  if (judging.attribute("run-count").as_int(1) > 1)
    throw Unsupported("{}: multi-pass problems are not supported", shown(file));
  for (const pugi::xml_node resource :
       document.child("problem").child("files").child("resources")) {
    if (resource.child("assets").find_child_by_attribute("name", "solution"))
      throw Unsupported("{}: a grader that is built with the solution is not supported",
                        shown(file));
  }
  const auto program = [&](const char* tag) {
    return Checker{
        Checker::Kind::testlib,
        file_inside(problem.folder, assets.child(tag).child("source").attribute("path").value())};
  };
  if (assets.child("checker")) problem.checkers = {program("checker")};
  problem.interactive = !assets.child("interactor").empty();
  if (problem.interactive) problem.interactor = program("interactor");
  if (!problem.interactive)
    problem.files = parse_file_io(fmt::format("{},{}", judging.attribute("input-file").value(),
                                              judging.attribute("output-file").value()));
  problem.kit.libraries = {problem.folder / "files"};
  const pugi::xml_node usual = judging.find_child_by_attribute("testset", "name", "tests"),
                       first = usual ? usual : judging.child("testset");
  read_testset(file, first, true, problem);
  for (const pugi::xml_node testset : judging.children("testset")) {
    if (testset != first) read_testset(file, testset, false, problem);
  }
  return {};
}

fs::path find_library_checker(const fs::path& folder) {
  const bool laid_out =
      fs::is_directory(folder / "in") && fs::is_directory(folder / "out") && !is_problem(folder);
  return !laid_out                          ? fs::path()
         : fs::exists(folder / "info.toml") ? folder / "info.toml"
                                            : find_file(folder, "checker.cpp");
}

AfterCases read_library_checker(const fs::path& file, const Loading&, Problem& problem) {
  const bool has_info = file.extension() == ".toml";
  for (const std::string& line : split(has_info ? read_text(file, kMiB) : "", "\n")) {
    const Strings parts = split(line.substr(0, line.find('#')), " \t=");
    if (parts.size() > 1 && parts[0] == "timelimit")
      problem.limits = stated("info.toml", positive(file, "timelimit", parts[1]), {})
                           .over(stated("Library Checker's default", {}, 1024));
  }
  problem.kit.libraries = {problem.folder / "../../common"};
  const fs::path checker = problem.folder / "checker.cpp";
  if (!fs::exists(checker)) return {};
  // Cases that were copied out of the repository, without testlib.h, are compared as tokens.
  const bool builds = fs::exists(problem.kit.libraries[0] / "testlib.h") ||
                      fs::exists(problem.folder / "testlib.h") ||
                      !contains(read_text(checker, 16 * kMiB), "testlib.h");
  if (has_info || builds) problem.checkers = {{Checker::Kind::testlib, checker}};
  return {};
}

}  // namespace judge
