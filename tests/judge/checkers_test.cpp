#include "support/judging.hpp"

namespace {

using Checkers = Judging;

// Exits with the code that the output holds, after checking the order of its arguments.
const std::string kKattis = program(R"(
  if (fgetc(fopen(argv[1], "r")) == 'a' || fgetc(fopen(argv[2], "r")) != 'a' || argc != 5 || strcmp(argv[4], "mine")) return 1;
  char path[4096]; sprintf(path, "%sjudgemessage.txt", argv[3]);
  fputs("my reason", fopen(path, "w"));
  int code; scanf("%d", &code); return code;)");

TEST_F(Checkers, KattisValidatorsOfBothVersions) {
  for (const bool legacy : {true, false}) {
    fs::remove_all(here / "cases");
    put("cases/problem.yaml", legacy ? "validation: custom\nvalidator_flags: mine\n"
                                     : "problem_format_version: 2023-07-draft\n");
    if (!legacy) put("cases/data/secret/test_group.yaml", "output_validator_args: [mine]\n");
    put(legacy ? "cases/output_validators/mine/check.cc" : "cases/output_validator/check.cpp",
        kKattis);
    for (const std::string code : {"0", "42", "43"})
      add_case("data/secret/" + code, code + "\n", "answer\n");
    const Result result = judge(kEcho, "--json");
    EXPECT_EQ(verdicts(result), "AC WA");
    EXPECT_THAT(result.out, HasSubstr("my reason"));
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("failed on secret/0"));
  }
}

TEST_F(Checkers, TestlibAsSourceOrExecutable) {
  put("check.cpp", program(R"(if (fgetc(fopen(argv[3], "r")) != 'a') return 3;
    int code; fscanf(fopen(argv[2], "r"), "%d", &code); fputs("my reason", stderr); if (code == 4) abort(); return code;)"));
  ASSERT_EQ(sh("g++ -w check.cpp -o check").code, 0);
  for (const std::string code : {"0", "1", "2", "3", "4"}) add_case(code, code + "\n", "answer\n");
  for (const std::string checker : {"check.cpp", "check"}) {
    const Result result = judge(kEcho, "--json --checker " + checker);
    EXPECT_EQ(verdicts(result), "AC WA WA");
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err,
                testing::AllOf(HasSubstr("exit code 3: my reason"), HasSubstr("SIGABRT")));
  }
}

TEST_F(Checkers, APackageIgnoresLetterCaseAndAPlainFolderDoesNot) {
  add_case("1", "yes\n", "YES\n");
  EXPECT_EQ(verdicts(kEcho), "WA");
  put("cases/problem.yaml", "name: Any\n");
  EXPECT_EQ(verdicts(kEcho), "AC");
}

TEST_F(Checkers, AnInteractiveProblemIsRefusedOrSkippedByName) {
  put("all/talk/problem.yaml", "type: interactive\n");
  put("all/echo/1.in", "");
  put("all/echo/1.ans", "");
  put("all/echo/submissions/accepted/echo.cpp", kEcho);
  EXPECT_EQ(sh("kmp-judge run all/talk").code, 2);
  const Result result = sh("kmp-judge run all");
  EXPECT_EQ(result.code, 0);
  EXPECT_THAT(result.out, HasSubstr("interactive problems are not supported"));
}

}  // namespace
