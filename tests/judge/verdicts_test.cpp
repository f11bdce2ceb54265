// Each verdict, the exit codes and the reports, end to end.
#include <pugixml.hpp>

#include "support/judging.hpp"

namespace {

class Verdicts : public Judging {
 protected:
  Verdicts() { add_case("1", "7\n", "7\n"); }
};

TEST_F(Verdicts, APassIsQuietAndPlainInAPipe) {
  const Result result = judge(kEcho);
  EXPECT_EQ(result.code, 0);
  EXPECT_THAT(result.out,
              testing::MatchesRegex("ok [^\n\x1b]*\nrules [^\n\x1b]*\nPASS[^\n\x1b]*\n"));
  EXPECT_EQ(result.err, "");
}

TEST_F(Verdicts, ATerminalGetsProgressAndColourUnlessNoColorIsSet) {
  put("my.cpp", kEcho);
  const std::string command =
      " TERM=xterm script -qec 'kmp-judge run cases --solution my.cpp' /dev/null";
  EXPECT_THAT(sh(command).out, testing::AllOf(HasSubstr("judging 1/1"), HasSubstr("\x1b[32m")));
  EXPECT_THAT(sh("NO_COLOR=1" + command).out,
              testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("\x1b[32m"))));
}

TEST_F(Verdicts, RunTimeErrorsNameTheirCause) {
  EXPECT_THAT(judge(program("puts(\"7\"); return 3;")).out, HasSubstr("RE on 1: exit code 3"));
  EXPECT_THAT(judge(program("raise(SIGSEGV);")).out, HasSubstr("RE on 1: SIGSEGV"));
}

TEST_F(Verdicts, ABusyLoopRunsOutOfCpuTime) {
  const Entry entry =
      entries(judge(program("for (volatile int i = 0;;) i = 1;"), "--json --time-limit 0.2")).at(0);
  EXPECT_EQ(entry.verdict, "TLE");
  EXPECT_GE(entry.cpu_ms, 200);
}

TEST_F(Verdicts, ACompileErrorIsOneEntryAndPointsAtTheUsersLine) {
  add_case("2", "", "");
  const std::string source =
      "#if 0\n#include \"nextval.hpp\"\n#endif\n#include \"find_all.hpp\"\noops;\n";
  EXPECT_EQ(verdicts(source), "CE");
  const Result result = judge(source);
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, HasSubstr("my.cpp:5:"));
  EXPECT_EQ(verdicts("#include <find_all.hpp>\n" + kEcho), "CE")
      << "snippets/ is not on the include path";
}

TEST_F(Verdicts, AWrongAnswerShowsTheSmallestCaseAndHowToRerunIt) {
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

TEST_F(Verdicts, AWrongSubmissionIsJudgedUntilItIsCaught) {
  add_case("2", "8\n", "8\n");
  add_case("3", "9\n", "9\n");
  put("cases/submissions/wrong_answer/seven.cpp", program("puts(\"7\");"));
  put("cases/submissions/accepted/other.kt", "print(7)");
  const Result caught = sh("kmp-judge run cases --json");
  EXPECT_EQ(verdicts(caught), "AC WA");
  EXPECT_EQ(caught.code, 0);
  EXPECT_THAT(caught.out, HasSubstr("other.kt is in no language"));
  put("cases/submissions/time_limit_exceeded/fast.cpp", kEcho);
  const Result missed = sh("kmp-judge run cases");
  EXPECT_EQ(missed.code, 1);
  EXPECT_THAT(missed.out, HasSubstr("should get TLE"));
}

TEST_F(Verdicts, OtherCasesNeedNotCatchTheWrongSubmissions) {
  put("problem/submissions/accepted/echo.cpp", kEcho);
  put("problem/submissions/wrong_answer/seven.cpp", program("puts(\"7\");"));
  const Result result = sh("kmp-judge run problem --cases cases --json");
  EXPECT_EQ(verdicts(result), "AC");
  EXPECT_EQ(result.code, 0);
}

TEST_F(Verdicts, WrongUsageExitsWithTwoAndSaysWhy) {
  put("my.cpp", kEcho);
  put("my.kt", "");
  fs::create_directory(here / "empty");
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"run leetcode28", "did you mean leetcode-28?"},
           {"run empty --solution my.cpp", "no cases"},
           {"run cases", "--solution"},
           {"run cases --solution none.cpp", "none.cpp"},
           {"run cases --solution my.kt", "no language"},
           {"run cases --solution my.cpp --case 9", "no case '9'"},
           {"run cases --time-limit nan", "not a number"},
           {"run cases --solution my.cpp --cxx nothing++", "not found"},
           {"run cases --solution my.cpp --std c++99x", "standard"},
           {"run --jobs 0", "not a number"},
           {"", "name a command"},
           {"expand none.cpp", "none.cpp"}}) {
    const Result result = sh("kmp-judge " + arguments);
    EXPECT_EQ(result.code, 2) << arguments;
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
}

TEST_F(Verdicts, AnInputWithNoAnswerIsReportedAndNeverAccepted) {
  put("cases/2.in", "8\n");
  const Result result = judge(kEcho, "--json");
  EXPECT_EQ(verdicts(result), "AC");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("2.in has no answer"));
}

TEST_F(Verdicts, ChosenProblemsComeFirst) {
  for (const std::string name : {"a", "b", "c", "d"})
    put_all({{"1.in", "1"}, {"1.out", "1"}, {"submissions/accepted/" + name + ".cpp", kEcho}},
            "all/" + name + "/");
  put("all/d/submissions/accepted/e.cpp", kEcho);
  std::string order;
  for (const Entry& entry : entries(sh("kmp-judge run all --json --first d,b")))
    order += fs::path(entry.solution).stem();
  EXPECT_EQ(order, "debac");
}

TEST_F(Verdicts, AFailingTestProgramFailsTheRun) {
  EXPECT_EQ(judge(kEcho, "--tests /bin/true").code, 0);
  EXPECT_EQ(judge(kEcho, "--tests /bin/false").code, 1);
}

TEST_F(Verdicts, JunitAndJsonKeepUsersTextAsText) {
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

TEST_F(Verdicts, TheCompilerAndStandardCanBeChosen) {
  const std::string source =
      "#if !defined(__clang__) || __cplusplus != 201103\n#error\n#endif\n" + kEcho;
  EXPECT_EQ(verdicts(source, "--std c++11"), "CE");
  EXPECT_EQ(verdicts(sh("CXX=clang++ kmp-judge run cases --solution my.cpp --std c++11 --json")),
            "AC");
}

TEST_F(Verdicts, WatchCancelsARunThatASaveMadeStale) {
  put("my.cpp", program("fopen(\"" + (here / "started").string() + "\", \"w\"); sleep(1000);"));
  put("new.txt", kEcho);
  const Result result = sh(
      R"(kmp-judge run cases --solution my.cpp --watch --time-limit 900 >log & trap "kill $!" EXIT
    await() { for _ in $(seq 600); do "$@" && return; sleep 0.1; done; exit 1; }
    await test -e started; cp new.txt my.cpp; await grep -q PASS log; cat log)");
  EXPECT_THAT(result.out,
              testing::AllOf(testing::ContainsRegex("cancelled.*PASS"), Not(HasSubstr("FAIL"))));
}

TEST_F(Verdicts, WatchJudgesAgainWhenAHeaderIsSaved) {
  put("answer.hpp", "#define ANSWER \"6\"\n");
  put("my.cpp", "#include \"answer.hpp\"\n" + program("puts(ANSWER);"));
  const Result result =
      sh(R"(kmp-judge run cases --solution my.cpp --watch >log & trap "kill $!" EXIT
    await() { for _ in $(seq 600); do grep -q "$1" log && return; sleep 0.1; done; exit 1; }
    await waiting; echo '#define ANSWER "7"' >answer.hpp; await PASS; cat log)");
  EXPECT_THAT(result.out, testing::ContainsRegex("FAIL.*waiting.*PASS"));
}

}  // namespace
