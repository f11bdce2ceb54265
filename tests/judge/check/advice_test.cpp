// What leads from a failure to its cause.
#include "support/functions.hpp"

namespace {

TEST_F(TutorialFunctions, AFailureHasItsHintAndANextStepThatRuns) {
  const std::string source = "int f(char* s, char* p) { int n = strlen(s), m = strlen(p), t[m];" +
                             replaced(search("return start"), "LOOP", "if") + "return -1; }";
  put("my.c", source);
  EXPECT_THAT(sh("kmp-judge run leetcode-28 my.c").out,
              HasSubstr("fall back twice at one letter.\n    next step: kmp-explain --text 'aabaa' "
                        "--pattern 'aaa'\n"));
  EXPECT_THAT(
      sh("kmp-judge stress leetcode-28 --solution my.c | sed -n 's/.*next step://p' | sh").out,
      HasSubstr("Comparisons:"));
}

TEST_F(TutorialFunctions, InACheckoutTheNextStepIsAMakeCommand) {
  put_all({{"problem.yaml", "next_step: kmp-explain --text {1} --pattern {2} --json\n"},
           {"data/secret/1.in", " a'$(b)\n$(b\n"},
           {"data/secret/1.ans", "1\n"},
           {"my.c", kEcho}});
  EXPECT_THAT(sh("\"$ROOT/build/bin/kmp-judge\" run . my.c | tee out").out, HasSubstr(" explain "));
  const std::string lesson = sh("sed -n 's/.*next step://p' out | sh").out;
  EXPECT_THAT(lesson, HasSubstr(R"json("text":["\u2423","a","'","$","(","b",")"])json"));
  EXPECT_THAT(lesson, HasSubstr(R"("pattern":["$","(","b"])"));
  EXPECT_THAT(sh("make -snBC \"$ROOT\" judge P=next-array SRC=my.c").out,
              Not(HasSubstr("explain")));
}

TEST_F(TutorialFunctions, AValueInTheNextStepStaysText) {
  put_all({{"problem.yaml", "next_step: echo {1}\n"},
           {"data/secret/1.in", "a'; touch \"x\n"},
           {"data/secret/1.ans", "1\n"},
           {"data/secret/1.hint", "An older\nhint.\n"},
           {"my.c", kEcho}});
  EXPECT_THAT(sh("kmp-judge run . my.c | tee out").out, HasSubstr("hint: An older hint.\n"));
  EXPECT_THAT(sh("kmp-judge run . my.c --json").out, HasSubstr("\"hint\": \"An older hint.\""));
  EXPECT_EQ(sh("sed -n 's/.*next step://p' out | sh").out, "a'; touch \"x\n");
}

TEST_F(TutorialFunctions, TheExpectedTableIsInTheStudentsConvention) {
  EXPECT_THAT(run("next-array", "my.c", replaced(kTextbook, "LOOP", "if")).out,
              HasSubstr("    input\n      1\n      aabaaab\n    expected\n      0 1 2 1 2 3 3\n"));
  EXPECT_THAT(sh("kmp-judge stress next-array --solution my.c").out,
              HasSubstr("--build --convention textbook-next\n"));
}

TEST_F(TutorialFunctions, AFixedArrayIsSuspectedOnlyIfNoShortInputFails) {
  const std::string source =
      "int t[150]; int f(char* s, char* p) { int n = strlen(s), m = strlen(p);" +
      search("return start") + "return -1; }";
  const Result result = run("leetcode-28", "my.c", replaced(source, "LOOP", "while"));
  const auto size =
      fs::file_size(root() / "problems/leetcode-28/data/secret/long-fall-back-chain.in");
  EXPECT_THAT(result.out,
              HasSubstr("Only long inputs fail, and the shortest has " + std::to_string(size)));
  EXPECT_THAT(result.out, HasSubstr("at my.c:5"));
  EXPECT_THAT(run("leetcode-28", "my.c", replaced(source, "LOOP", "if")).out,
              Not(HasSubstr("Only long")));
}

TEST_F(TutorialFunctions, AFailureShowsASignedNumberThatIsComparedWithASize) {
  const std::string source =
      "int f(char* s, char* p) {\nint j = -1;\nreturn j < strlen(p) && strstr(s, p) ? "
      "strstr(s, p) - s : -1; }";
  for (const std::string file : {"my.c", "my.cpp"}) {
    EXPECT_THAT(run("leetcode-28", file, source).err,
                testing::ContainsRegex("warned: " + file + ":3:[^\n]*-Wsign-compare"));
    EXPECT_THAT(run("leetcode-28", file, source, "--function f").out,
                testing::ContainsRegex("warned\n +" + file + ":3:[^\n]*-Wsign-compare"));
    EXPECT_THAT(run("leetcode-28", file, replaced(source, "j = -1", "j = 0")).out,
                testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("warn"))));
  }
}

TEST_F(TutorialFunctions, ASolutionThatIsOnlySlowIsToldSo) {
  const auto judged = [&](const std::string& hangs) {
    put("my.c", "int f(char* s, char* p) { for (volatile int i; " + hangs +
                    ";) i = 0; return strstr(s, p) ? strstr(s, p) - s : -1; }");
    return sh("kmp-judge run leetcode-28 my.c --time-limit 0.2 --case sample/1 --case absent "
              "--function f "
              "--case near-miss")
        .out;
  };
  const std::string right = "Every answer that it gave in time is right. If it is only slow";
  EXPECT_THAT(judged("strlen(s) > 999"), HasSubstr(right));
  EXPECT_THAT(judged("!strstr(s, p)"), testing::AllOf(HasSubstr("TLE on"), Not(HasSubstr(right))));
}

TEST_F(LanguagesTutorialFunctions, ATracebackHasOnlyTheUsersLines) {
  EXPECT_THAT(run("next-array", "my.py", "def f(p):\n  return [p[9]]\n", "--function f").out,
              HasSubstr("(most recent call last):\n        File \"my.py\", line 2"));
}

using NearMisses = Judging;

TEST_F(NearMisses, TheReportNamesTheOptionThatWouldAcceptThem) {
  for (const auto& [output, answer, option] : std::vector<std::array<std::string, 3>>{
           {"Yes", "YES", "--ignore-case"},
           {"0.3333333333333333", "0.333333333", "--tolerance 1e-9"},
           {"2.00001 7", "2 7", "--tolerance 1e-3"}}) {
    add_case("1", output, answer);
    EXPECT_THAT(judge(kEcho).out, HasSubstr("add " + option + "\n"));
    EXPECT_EQ(verdicts(kEcho, option), "AC");
  }
  for (const auto& [output, answer] :
       Files{{"Yes", "NO"}, {"1000000001", "1000000000"}, {"0.4", "0.3"}}) {
    add_case("1", output, answer);
    EXPECT_THAT(judge(kEcho).out, HasSubstr("line 1 of the output differs"));
    EXPECT_EQ(verdicts(kEcho, "--ignore-case"), "WA");
  }
  put("cases/config.yaml", "");
  add_case("1", "Yes\nno", "YES\nNO");
  add_case("2", "Yes no", "YES\nNO");
  EXPECT_EQ(verdicts(kEcho, "--ignore-case"), "AC WA") << "lines still count";
  put("p/testcases.txt", "Input: s = \"Yes\"\nOutput: \"YES\"\n");
  put("p/a.cpp", "struct Solution { string f(string s) { return s; } };");
  EXPECT_EQ(verdicts(sh("kmp-judge run p/a.cpp --json")), "WA");
  EXPECT_EQ(verdicts(sh("kmp-judge run p/a.cpp --json --ignore-case")), "AC");
}

TEST_F(NearMisses, CGetsTheWarningsOfCpp) {
  add_case("1", "", "7\n");
  put("my.c", program("long long n = 8; printf(\"%d\", n);"));
  EXPECT_THAT(sh("kmp-judge run cases my.c").out, HasSubstr("-Wformat"));
}

}  // namespace
