// Which submissions are judged on which cases, and in which order.
#include "support/judging.hpp"

namespace {

using Batch = WithOneCase;

TEST_F(Batch, AWrongSubmissionIsJudgedUntilItIsCaught) {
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

TEST_F(Batch, OtherCasesNeedNotCatchTheWrongSubmissions) {
  put("problem/submissions/accepted/echo.cpp", kEcho);
  put("problem/submissions/wrong_answer/seven.cpp", program("puts(\"7\");"));
  const Result result = sh("kmp-judge run problem --cases cases --json");
  EXPECT_EQ(verdicts(result), "AC");
  EXPECT_EQ(result.code, 0);
}

TEST_F(Batch, AnInputWithNoAnswerIsReportedAndNeverAccepted) {
  put("cases/2.in", "8\n");
  const Result result = judge(kEcho, "--json");
  EXPECT_EQ(verdicts(result), "AC");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("2.in has no answer"));
}

TEST_F(Batch, ChosenProblemsComeFirst) {
  for (const std::string name : {"a", "b", "c", "d"})
    put_all({{"1.in", "1"}, {"1.out", "1"}, {"submissions/accepted/" + name + ".cpp", kEcho}},
            "all/" + name + "/");
  put("all/d/submissions/accepted/e.cpp", kEcho);
  std::string order;
  for (const Entry& entry : entries(sh("kmp-judge run all --json --first d,b")))
    order += fs::path(entry.solution).stem();
  EXPECT_EQ(order, "debac");
}

TEST_F(Batch, AFailingTestProgramFailsTheRun) {
  EXPECT_EQ(judge(kEcho, "--tests /bin/true").code, 0);
  EXPECT_EQ(judge(kEcho, "--tests /bin/false").code, 1);
}

}  // namespace
