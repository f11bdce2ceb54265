// Polygon's problem.xml.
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
    throw Error("{}: the path pattern '{}' must hold %d or a width such as %02d", shown(file),
                pattern);
  const int width = std::stoi("0" + pattern.substr(start + 1, stop - start - 1));
  return fmt::format("{}{:0{}}{}", pattern.substr(0, start), number, width,
                     pattern.substr(stop + 1));
}

void check_tags(const fs::path& file, const pugi::xml_node& parent, std::string_view known,
                Problem& problem) {
  for (const pugi::xml_node child : parent) {
    if (child.type() == pugi::node_element && !is_among(child.name(), known))
      problem.remarks.doubt_or_note(
          speaks_of_judging(child.name()),
          fmt::format("{}: <{}> in <{}> was not read", shown(file), child.name(), parent.name()),
          "correct that element, or delete it");
  }
}

// From a type such as cpp.g++14 or cpp.gcc13-64-winlibs-g++20. Empty for other compilers.
std::string standard_of(const std::string& type) {
  static const std::map<std::string, std::string> standards{
      {"cpp.g++", "gnu++98"}, {"g++11", "gnu++11"}, {"g++14", "gnu++14"},
      {"g++17", "gnu++17"},   {"g++20", "gnu++2a"}, {"g++23", "gnu++2b"}};
  for (const auto& [end, standard] : standards) {
    if (type.ends_with(end)) return standard;
  }
  return contains(type, "++2") ? "gnu++2b" : "";
}

void read_solutions(const pugi::xml_node& solutions, const Loading& loading, Problem& problem) {
  using enum Verdict;
  static const std::map<std::string, std::vector<Verdict>> expectations{
      {"main", {AC}},
      {"accepted", {AC}},
      {"wrong-answer", {WA}},
      {"presentation-error", {WA}},
      {"time-limit-exceeded", {TLE}},
      {"time-limit-exceeded-or-accepted", {TLE, AC}},
      {"time-limit-exceeded-or-memory-limit-exceeded", {TLE, MLE}},
      {"memory-limit-exceeded", {MLE}},
      {"runtime-error", {RE}},
      {"rejected", {WA, TLE, RE, MLE, OLE}}};
  const bool wanted = loading.overrides.solution.empty();
  if (!wanted) loading.inventory.ignore("solutions");
  for (const pugi::xml_node solution : solutions) {
    const pugi::xml_node source = solution.child("source");
    const std::string tag = solution.attribute("tag").value(),
                      type = source.attribute("type").value();
    const fs::path file = file_inside(problem.folder, source.attribute("path").value());
    for (const char* twin : {"", ".desc"}) loading.inventory.claim(file.string() + twin);
    if (const std::string binary = solution.child("binary").attribute("path").value();
        !binary.empty())
      loading.inventory.claim(file_inside(problem.folder, binary));
    const char* obstacle = !expectations.contains(tag)
                               ? "its tag names no verdict that this judge knows"
                           : is_among(type, "python.2 python.pypy2") ? "Python 2 is not supported"
                           : !fs::is_regular_file(file)              ? "it is missing"
                                                                     : nullptr;
    if (obstacle) {
      if (wanted)
        problem.remarks.note(fmt::format("skipped {} ({}): {}", shown(file), tag, obstacle));
    } else {
      problem.submissions.push_back(
          {file.lexically_relative(problem.folder), file, expectations.at(tag), standard_of(type)});
    }
  }
}

void read_testset(const fs::path& file, const pugi::xml_node& testset, bool first,
                  Problem& problem) {
  check_tags(
      file, testset,
      "time-limit memory-limit test-count input-path-pattern answer-path-pattern tests groups",
      problem);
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
    if (fs::exists(input))
      problem.cases.push_back({name, input, fs::exists(answer) ? answer : "", problem.rules,
                               test.attribute("group").value(), limits});
    if (!fs::exists(input) || (!fs::exists(answer) && !problem.interactive))
      missing.push_back(name);
  }
  if (missing.empty()) return;
  problem.remarks.fault(fmt::format(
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

AfterCases read_polygon(const fs::path& file, const Loading& loading, Problem& problem) {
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
  check_tags(file, document.child("problem"),
             "names statements tutorials judging files assets properties stresses tags materials "
             "documents",
             problem);
  check_tags(file, judging, "testset", problem);
  check_tags(file, assets, "checker interactor validators solutions", problem);
  loading.inventory.ignore("files statements statement-sections scripts stresses");
  read_solutions(assets.child("solutions"), loading, problem);
  const auto program = [&](const char* tag) {
    const auto claimed = [&](const char* part) {
      return loading.inventory.claim(
          file_inside(problem.folder, assets.child(tag).child(part).attribute("path").value()));
    };
    for (const char* twin : {"binary", "copy"}) {
      if (assets.child(tag).child(twin)) claimed(twin);
    }
    return CheckerSpec{CheckerSpec::Kind::testlib, claimed("source")};
  };
  if (assets.child("checker")) problem.checkers = {program("checker")};
  problem.interactive = !assets.child("interactor").empty();
  if (problem.interactive) problem.interactor = program("interactor");
  if (!problem.interactive)
    problem.files = parse_file_io(fmt::format("{},{}", judging.attribute("input-file").value(),
                                              judging.attribute("output-file").value()));
  problem.build_rules.libraries = {problem.folder / "files"};
  const pugi::xml_node usual = judging.find_child_by_attribute("testset", "name", "tests"),
                       first = usual ? usual : judging.child("testset");
  read_testset(file, first, true, problem);
  for (const pugi::xml_node testset : judging.children("testset")) {
    if (testset != first) read_testset(file, testset, false, problem);
  }
  return {};
}

}  // namespace judge
