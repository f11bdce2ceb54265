#include "support/functions.hpp"

namespace {

using Debugger = TutorialFunctions;
using LanguagesDebugger = Debugger;

TEST_F(Debugger, GdbStopsInTheUsersCodeWithTheFailingInput) {
  put("commands", "print p\nbacktrace\nquit\n");
  for (const auto& [file, source] : Files{
           {"my.c", "int strStr(char* s, char* p) {\n  return 0;\n}\n"},
           {"my.cpp", "int strStr(char* s, char* p) {\n  return 0;\n}\n"},
           {"my.cpp", "struct Solution { int strStr(string s, string p) {\n  return 0;\n} };\n"}}) {
    const Result result = run("leetcode-28", file, source, "--debugger=gdb <commands");
    EXPECT_EQ(result.code, 1);
    EXPECT_THAT(result.out, HasSubstr(file + ":2\n2\t  return 0;")) << result;
    EXPECT_THAT(result.out, testing::ContainsRegex("\\$1 = .*\"aba\"")) << result;
  }
  add_case("1", "41\n", "41\n");
  put("commands", "next\nprint n\nquit\n");
  put("my.c", program("int n; scanf(\"%d\", &n);\nprintf(\"%d\", n);"));
  EXPECT_THAT(sh("kmp-judge run cases my.c --debugger").out, HasSubstr("No case fails"));
  EXPECT_THAT(sh("kmp-judge run cases my.c --case 1 --debugger <commands").out,
              HasSubstr("$1 = 41"));
}

TEST_F(LanguagesDebugger, TheDebuggerPrintsACommandThatRepeatsTheRun) {
  run("leetcode-28", "my.py", "def f(s, p):\n  print('got', s, p)\n  return 0\n",
      "--function f --debugger >out");
  EXPECT_THAT(sh("grep '^    (cd ' out | sh").err, HasSubstr("got ab aba"));
}

}  // namespace
