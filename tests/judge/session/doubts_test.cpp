// With a doubt the results are shown, and there is no PASS.
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

class Doubts : public WithOneCase {
 protected:
  // `fix` is in the last line.
  static void expect_doubt(const Result& result, const std::string& fix) {
    EXPECT_EQ(result.code, 2) << result;
    EXPECT_THAT(result.out, Not(HasSubstr("PASS")));
    EXPECT_THAT(result.out.substr(result.out.rfind('\n', result.out.size() - 2) + 1),
                HasSubstr(fix))
        << result;
  }
};

TEST_F(Doubts, EveryReportHasThem) {
  put("cases/checker.cpp", program("return 1;"));
  const Result text = judge(kEcho, "--junit report.xml");
  expect_doubt(text, "--checker");
  EXPECT_THAT(text.out, HasSubstr("my.cpp  AC "));
  EXPECT_THAT(slurp(here / "report.xml"), HasSubstr("<error message=\"left out cases/checker.cpp"));
  const auto json = nlohmann::json::parse(judge(kEcho, "--json").out);
  EXPECT_THAT(json["errors"].dump(), HasSubstr("checker.cpp"));
  EXPECT_EQ(json["notes"].size(), 0U);
  expect_doubt(judge(program("")), "--checker");
  EXPECT_EQ(judge(kEcho, "--checker cases/checker.cpp").code, 1);
  put("gen.cpp", program("puts(argv[1]);"));
  put("same.cpp", kEcho);
  const std::string stress =
      "kmp-judge stress --solution my.cpp --generator gen.cpp --runs 3 --reference ";
  expect_doubt(sh(stress + "same.cpp cases"), "--checker");
  expect_doubt(sh(stress + "my.cpp"), "--reference");
}

TEST_F(Doubts, AnArchiveIsOneUntilItIsUnpacked) {
  zip({{"tests/1.in", "7\n"},
       {"tests/1.out", "7\n"},
       {"2.in", "8\n"},
       {"2.out", "8\n"},
       {"README", ""}});
  fs::rename(here / "my.zip", here / "cases/tests.zip");
  expect_doubt(judge(kEcho), "unpack");
  add_case("2", "8\n", "8\n");
  EXPECT_EQ(judge(kEcho).code, 0);
}

TEST_F(Doubts, TwoAnswersMustAgree) {
  put("cases/1.ans", "7 \n");
  EXPECT_EQ(judge(kEcho).code, 0);
  put("cases/1.out", "8\n");
  expect_doubt(judge(kEcho), "delete the one");
}

TEST_F(Doubts, AFailingCaseThatIsNotUtf8NeedsItsEncoding) {
  add_case("1", "", "\xD6\xD0\n");
  const std::string in_utf8 = program("puts(\"中\");");
  expect_doubt(judge(in_utf8), "--encoding");
  EXPECT_EQ(judge(in_utf8, "--encoding gbk").code, 0);
  EXPECT_EQ(judge(in_utf8, "--raw").code, 1);
  EXPECT_EQ(judge(program("puts(\"\xD6\xD0\");")).code, 0);
}

TEST_F(Doubts, OnlyAnotherSolutionTakesCasesAwayFromMine) {
  add_case("my_1", "1\n", "1\n");
  for (const auto& [stem, source, wanted] : std::vector<std::array<std::string, 3>>{
           {"b", kEcho, "AC AC"},
           {"huge", program("puts(\"input\"); // a long input"), "AC WA AC"},
           {"random", kEcho, "AC AC WA"}}) {
    add_case(stem + "_1", "1\n", "2\n");
    put("cases/" + stem + ".cpp", source);
    EXPECT_EQ(verdicts(kEcho), wanted) << stem;
    sh("rm cases/" + stem + "*");
  }
}

TEST_F(Doubts, ParameterNamesDoNotChooseBetweenMethods) {
  put("p/testcases.txt", "Input: n = 1\nOutput: 1\n");
  for (const char* methods :
       {"int old(int n) { return n; } int f(int k) { return 0; }",
        "int f(int n) { return 0; } int old(int k) { return k ? k : f(k); }"}) {
    put("p/my.cpp", std::string("struct Solution { ") + methods + " };");
    const Result result = sh("kmp-judge run p/my.cpp");
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("--function"));
  }
}

using LanguagesDoubts = Doubts;

// TYPE is the declaration that settles it.
TEST_F(LanguagesDoubts, WhatAResultMeansMustBeDeclared) {
  put("p/testcases.txt", "Input: a = [2,1]\nOutput: [1,2]\n");
  for (const auto& [file, source, type] : std::vector<std::array<std::string, 3>>{
           {"p/a.py", "class Solution:\n  def f(self, a) TYPE: a.sort()", "-> None"},
           {"p/a.py", "class Solution:\n  def f(self, a) TYPE: a.sort(); return 2", "-> int"},
           {"p/a.js", "/** TYPE */ var f = function(a) { a.sort(); };", "@return {void}"},
           {"p/a.js", "/** TYPE */ var f = function(a) { a.sort(); return 2; };",
            "@return {number}"}}) {
    put(file, judge::replaced(source, "TYPE", ""));
    expect_doubt(sh("kmp-judge run " + file), type);
    put(file, judge::replaced(source, "TYPE", type));
    EXPECT_EQ(sh("kmp-judge run " + file).code, 0) << source;
  }
  put("p/a.py", "class Solution:\n  def f(self, a): sorted(a)");
  EXPECT_EQ(sh("kmp-judge run p/a.py").code, 1) << "it is wrong with either meaning";
}

}  // namespace
