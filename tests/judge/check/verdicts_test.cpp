// How a run that ended becomes a verdict.
#include "support/judging.hpp"

namespace {

using Verdicts = WithOneCase;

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

TEST_F(Verdicts, StrictModeSaysWhenOnlyWhitespaceDiffers) {
  const std::string source = program("puts(\"7 \");");
  EXPECT_EQ(verdicts(source), "AC");
  EXPECT_THAT(judge(source, "--strict").out, HasSubstr("only whitespace differs"));
}

TEST_F(Verdicts, NonFiniteTokensCompareAsStrings) {
  add_case("1", "0\n", "inf\n");
  add_case("2", "inf\n", "inf\n");
  add_case("3", "0.3333\n", "0.33333\n");
  EXPECT_EQ(verdicts(kEcho, "--tolerance 1e-3"), "WA AC AC");
}

}  // namespace
