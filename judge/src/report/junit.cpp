#include <pugixml.hpp>
#include <sstream>

#include "report/report.hpp"
#include "report/text.hpp"

namespace judge {
namespace {

pugi::xml_node add_suite(pugi::xml_node root, const std::string& name) {
  pugi::xml_node suite = root.append_child("testsuite");
  suite.append_attribute("name") = escaped(name).c_str();
  for (const char* count : {"tests", "failures", "errors"}) suite.append_attribute(count) = 0;
  return suite;
}

void count(pugi::xml_node suite, const char* what) {
  suite.attribute(what) = suite.attribute(what).as_int() + 1;
}

pugi::xml_node add_test(pugi::xml_node suite, const std::string& name, double milliseconds = 0) {
  count(suite, "tests");
  pugi::xml_node test = suite.append_child("testcase");
  test.append_attribute("classname") = suite.attribute("name").value();
  test.append_attribute("name") = escaped(name).c_str();
  test.append_attribute("time") = fmt::format("{:.3f}", milliseconds / 1000).c_str();
  return test;
}

// `kind` is "failure" or "error"; `body` is already escaped.
void fail(pugi::xml_node test, const std::string& kind, const std::string& message,
          const std::string& body = "") {
  count(test.parent(), (kind + "s").c_str());
  pugi::xml_node node = test.append_child(kind.c_str());
  node.append_attribute("message") = escaped(message).c_str();
  node.text() = body.c_str();
}

void add_solution(pugi::xml_node root, const SolutionResult& solution) {
  const pugi::xml_node suite = add_suite(root, solution.problem + "/" + solution.submission.name);
  if (solution.compile_error) {
    fail(add_test(suite, "compiles"), "failure", "CE", indented(*solution.compile_error, ""));
  } else if (!solution.submission.meant_to_pass()) {
    const pugi::xml_node test =
        add_test(suite, std::string("gets ") + name_of(solution.submission.expected[0]));
    if (!solution.as_expected()) fail(test, "failure", "no case gives that verdict");
  } else {
    for (const Outcome& outcome : solution.outcomes) {
      const pugi::xml_node test = add_test(suite, outcome.name, outcome.usage.wall_ms);
      if (outcome.passed()) continue;
      fail(test, "failure", fmt::format("{}: {}", name_of(outcome.verdict()), outcome.reason),
           failure_details(outcome));
    }
  }
}

}  // namespace

void check_junit_file(const fs::path& file) {
  if (!fs::is_regular_file(file) || fs::is_empty(file)) return;
  pugi::xml_document document;
  if (Reader(file).peek() != '<' || !document.load_file(file.c_str()) ||
      !document.child("testsuites"))
    throw Error(
        "{} is not an earlier JUnit report, so it was not replaced; give --junit another name",
        shown(file));
}

std::string junit_report(const BatchResult& result) {
  pugi::xml_document document;
  const pugi::xml_node root = document.append_child("testsuites");
  for (const SolutionResult& solution : result.solutions) add_solution(root, solution);
  if (result.tests || !result.remarks.errors().empty()) {
    const pugi::xml_node suite = add_suite(root, "kmp-judge");
    for (const std::string& fault : result.remarks.errors())
      fail(add_test(suite, "could be judged"), "error", fault);
    if (result.tests) {
      const pugi::xml_node test = add_test(suite, "test program", result.tests->usage.wall_ms);
      if (!result.tests->succeeded())
        fail(test, "failure", result.tests->describe(), indented(result.tests->messages, ""));
    }
  }
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

}  // namespace judge
