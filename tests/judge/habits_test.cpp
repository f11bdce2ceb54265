// A contestant's own ways of working: files for input and output, flags, a library.
#include "support/judging.hpp"

namespace {

class Habits : public Judging {
 protected:
  Habits() { add_case("1", "7\n", "7\n"); }
  static std::string copies(const std::string& from, const std::string& to) {
    return program("freopen(\"" + from + "\", \"r\", stdin); freopen(\"" + to +
                   "\", \"w\", stdout); putchar(getchar());");
  }
};

TEST_F(Habits, FileIoIsAskedForAndNeverGuessed) {
  EXPECT_THAT(
      judge(copies("cow.in", "cow.out")).out,
      testing::AllOf(HasSubstr("WA on 1"), HasSubstr("cow.out"), HasSubstr("--file-io cow")));
  EXPECT_EQ(verdicts(copies("cow.in", "cow.out"), "--file-io cow"), "AC");
  EXPECT_EQ(verdicts(copies("input.txt", "output.txt"), "--file-io input.txt,output.txt"), "AC");
  EXPECT_EQ(verdicts(sh("make -sC \"$ROOT\" judge ARGS=--json FILE_IO=input.txt,output.txt "
                        "DIR=$PWD/cases SRC=$PWD/my.cpp")),
            "AC");
  EXPECT_THAT(judge(program("puts(\"7\");"), "--file-io cow").out,
              HasSubstr("did not write cow.out"));
  EXPECT_EQ(verdicts(program("freopen(\"cow.out\", \"w\", stdout); putchar(getchar());"),
                     "--file-io cow"),
            "WA");
  EXPECT_EQ(judge(kEcho, "--file-io ../cow").code, 2);
}

TEST_F(Habits, FileIoKeepsTheCasesSafeAndTheOutputLimit) {
  EXPECT_EQ(verdicts(program("fputs(\"x\", fopen(\"cow.in\", \"w\"));"), "--file-io cow"), "WA");
  EXPECT_EQ(slurp(here / "cases/1.in"), "7\n");
  EXPECT_EQ(verdicts(program("freopen(\"cow.out\", \"w\", stdout); for (;;) puts(\"7777777\");"),
                     "--file-io cow --memory-limit 16"),
            "OLE");
}

TEST_F(Habits, TheUsersFlagsWin) {
  const std::string source =
      "#if defined(ONLINE_JUDGE) || defined(__OPTIMIZE__) || __cplusplus != "
      "201402\n#error\n#endif\n" +
      program("puts(WORD);");
  EXPECT_EQ(
      verdicts(source, R"(--cxx "g++ -std=c++14 -O0 -U ONLINE_JUDGE '-DWORD=\" 7\"' -Werror -lm")"),
      "AC");
}

TEST_F(Habits, WarningsComeWithAFailureOrOnRequest) {
  const std::string careless = "int twice(int n) { if (n) return 2 * n; }\n";
  for (int round = 0; round < 2; ++round)  // the second is from the cache
    EXPECT_THAT(judge(careless + program("puts(\"8\");")).out,
                testing::ContainsRegex("my.cpp:1:[0-9]+: warning"));
  EXPECT_THAT(judge(careless + kEcho).out, Not(HasSubstr("warning")));
  EXPECT_THAT(judge(careless + kEcho, "--verbose").out, HasSubstr("warning"));
}

TEST_F(Habits, ALibraryIsWrittenInWhicheverWayItIsIncluded) {
  put("my lib/acl/dsu", "#include <acl/dsu.hpp>\n");
  put("my lib/acl/dsu.hpp", "#pragma once\n#include \"acl/base.hpp\"\nint seven = base + 1;\n");
  put("my lib/acl/base.hpp", "#pragma once\nconst int base = 6;\n");
  const std::string source =
      "#include <acl/dsu>\n#include <acl/base.hpp>\n#ifdef LOCAL\n#include \"debug.h\"\n#endif\n" +
      program("printf(\"%d\", seven);");
  EXPECT_EQ(verdicts(source, "--include 'my lib'"), "AC");
  EXPECT_EQ(verdicts(source, "--cxx \"g++ -I 'my lib'\""), "AC");
  EXPECT_EQ(sh("make -C \"$ROOT\" paste SRC=$PWD/my.cpp INCLUDE=\"$PWD/my lib\" >whole.cpp && g++ "
               "whole.cpp && ./a.out")
                .out,
            "7");
  const Result partial = sh("kmp-judge expand my.cpp");
  EXPECT_EQ(partial.code, 2);
  EXPECT_EQ(partial.out, "");
  EXPECT_THAT(partial.err, HasSubstr("my.cpp:1: <acl/dsu> was not found"));
}

TEST_F(Habits, ASourceAloneIsJudgedOnItsOwnCasesBesideIt) {
  put("round/a.cpp", kEcho);
  put("round/b.cpp", "");
  for (const char* name :
       {"a_1.in", "a_1.ans", "a_input0.txt", "a_output0.txt", "b_1.in", "c_input0.txt"})
    put(std::string("round/") + name, "1\n");
  for (const char* name : {"b_1.ans", "c_output0.txt"}) put(std::string("round/") + name, "2\n");
  put("round/.cph/.a.cpp_0123.prob",
      R"({"timeLimit": 3000, "tests": [{"id": 1, "input": "3", "output": "3"}]})");
  put("round/.cph/.b.cpp_4567.prob", R"({"tests": [{"input": "3", "output": "4"}]})");
  const Result result = sh("kmp-judge run round/a.cpp --json");
  EXPECT_EQ(verdicts(result), "AC AC AC");
  EXPECT_THAT(result.out, HasSubstr("named for b, c"));
}

}  // namespace
