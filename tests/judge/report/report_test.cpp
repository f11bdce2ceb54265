// The terminal, JSON and JUnit.
#include <pugixml.hpp>

#include "report/text.hpp"
#include "support/judging.hpp"

namespace {

using namespace judge;
using Report = WithOneCase;

TEST_F(Report, APassIsQuietAndPlainInAPipe) {
  const Result result = judge(kEcho);
  EXPECT_EQ(result.code, 0);
  EXPECT_THAT(result.out,
              testing::MatchesRegex("ok [^\n\x1b]*\nrules [^\n\x1b]*\nPASS[^\n\x1b]*\n"));
  EXPECT_EQ(result.err, "");
}

TEST_F(Report, ATerminalGetsProgressAndColourUnlessNoColorIsSet) {
  put("my.cpp", kEcho);
  const std::string command =
      " TERM=xterm script -qec 'kmp-judge run cases --solution my.cpp' /dev/null";
  EXPECT_THAT(sh(command).out, testing::AllOf(HasSubstr("judging 1/1"), HasSubstr("\x1b[32m")));
  EXPECT_THAT(sh("NO_COLOR=1" + command).out,
              testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("\x1b[32m"))));
}

TEST_F(Report, AWrongAnswerShowsTheSmallestCaseAndHowToRerunIt) {
  add_case("2", std::string(100000, 'a') + "\n", "b\n");
  add_case("it's 3", "given\x1b[2J\n", "wanted\n");
  const Result result = judge(kEcho, "--time-limit 3");
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, HasSubstr("input\n      given\\x1b[2J\n    expected\n      wanted\n    "
                                    "actual\n      given\\x1b[2J\n"));
  const std::string rest = result.out.substr(result.out.find("rerun: ") + 7),
                    command = rest.substr(0, rest.find('\n'));
  EXPECT_THAT(command, HasSubstr("--time-limit 3"));
  EXPECT_EQ(verdicts(sh(command + " --json")), "WA");
  EXPECT_LT(judge(kEcho, "--case 2").out.size(), 1000U);
}

TEST_F(Report, JunitAndJsonKeepUsersTextAsText) {
  add_case("<a>&\"\xff", "]]>\x01</failure>\n", "x\n");
  EXPECT_EQ(verdicts(kEcho, "--junit report.xml"), "AC WA");
  pugi::xml_document document;
  ASSERT_TRUE(document.load_file((here / "report.xml").c_str()));
  const pugi::xml_node suite = document.child("testsuites").child("testsuite");
  EXPECT_EQ(suite.attribute("tests").as_int(), 2);
  EXPECT_EQ(suite.attribute("failures").as_int(), 1);
  EXPECT_STREQ(suite.last_child().attribute("name").value(), "<a>&\"\\xff");
  EXPECT_THAT(suite.last_child().child_value("failure"), HasSubstr("]]>\\x01</failure>"));
}

TEST_F(Report, ReportedTextStaysText) {
  EXPECT_EQ(escaped("a\x1b[2J\r\xff中\xC2\x9B\xE2\x80\xAE"),
            "a\\x1b[2J\\x0d\\xff中\\u{009b}\\u{202e}");
  EXPECT_EQ(padded("中a", 5), "中a  ");
  for (const std::string word : {"a b", "it's", "$(echo x)", "\x1b\n'", "中文", ""}) {
    EXPECT_EQ(sh("printf %s " + shell_word(word)).out, word);
  }
}

TEST_F(Report, StandardErrorIsShownAndNeverJudged) {
  const Result result = judge(program("fputs(\"my note\\a\", stderr); puts(\"7\");"));
  EXPECT_EQ(result.code, 0);
  EXPECT_THAT(result.out, HasSubstr("my note\\x07"));
}

TEST_F(Judging, AReportStartsWithTheSmallestFailureAndCountsTheOthers) {
  for (const auto& [name, input] : Files{{"1", "777"}, {"2", "7"}, {"3", "77"}})
    add_case(name, input, "8");
  EXPECT_THAT(
      judge(kEcho).out,
      testing::AllOf(testing::ContainsRegex("^FAIL[^\n]*\n  WA on 2: [^\n]*\n    input\n      7\n"),
                     HasSubstr("  Also WA on 2 other cases;"), Not(HasSubstr("(wall "))));
  EXPECT_THAT(judge(kEcho, "--verbose").out, testing::ContainsRegex("  WA   3 [^\n]*wall "));
}

}  // namespace
