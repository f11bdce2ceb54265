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
  EXPECT_THAT(judge(kEcho).out, HasSubstr("letter case differs"));
}

TEST_F(Checkers, AMultiPassProblemIsRefusedOrSkippedByName) {
  put("all/twice/problem.yaml", "type: multi-pass\n");
  put("all/echo/1.in", "");
  put("all/echo/1.ans", "");
  put("all/echo/submissions/accepted/echo.cpp", kEcho);
  EXPECT_EQ(sh("kmp-judge run all/twice").code, 2);
  const Result result = sh("kmp-judge run all");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.out, testing::AllOf(HasSubstr("1 accepted"),
                                         HasSubstr("multi-pass problems are not supported")));
}

TEST_F(Checkers, EveryValidatorRunsWithItsOwnFlags) {
  add_case("data/secret/1", "7\n", "7\n");
  put("cases/problem.yaml", "validation: custom\n");
  put("cases/data/testdata.yaml", "output_validator_flags: {name: second, flags: x y}\n");
  put("cases/output_validators/first/main.cpp", program("return argc == 4 ? 42 : 1;"));
  put("cases/output_validators/second.cpp",
      program("return argc != 6 ? 1 : getchar() == '7' ? 42 : 43;"));
  EXPECT_EQ(verdicts(kEcho), "AC");
  EXPECT_EQ(verdicts(program("puts(\"8\");")), "WA");
}

TEST_F(Checkers, ScriptsBuildAndStartAValidatorInACopy) {
  add_case("data/secret/1", "7\n", "7\n");
  put("cases/problem.yaml", "problem_format_version: 2025-09\n");
  put("cases/output_validator/never.cpp", program("return 43;"));
  put("cases/output_validator/build", "#!/bin/sh\r\necho 42 >code\r\n");
  put("cases/output_validator/run", "exit $(cat \"$(dirname \"$0\")/code\")\n");
  EXPECT_EQ(verdicts(kEcho), "AC");
  EXPECT_FALSE(fs::exists(here / "cases/output_validator/code"));
  put("cases/output_validator/build", "#!/bin/sh\necho broken; exit 1\n");
  EXPECT_THAT(judge(kEcho).err, HasSubstr("build script failed"));
}

TEST_F(Checkers, AValidatorHasItsOwnStackTimeAndStandard) {
  add_case("data/secret/1", "7\n", "7\n");
  put("cases/problem.yaml", "problem_format_version: 2025-09\nlimits: {validation_time: 1}\n");
  const auto validated = [&](const std::string& body, const std::string& options) {
    put("cases/output_validator/v.cpp", program(body));
    return verdicts(kEcho, options);
  };
  EXPECT_EQ(validated("volatile char deep[30 << 20]; deep[0] = 42; return deep[0];", ""), "AC");
  EXPECT_EQ(validated("return __cplusplus == 201402 ? 42 : 43;", "--std c++14"), "AC");
  EXPECT_EQ(validated("constinit static int code = 42; return code;", "--std c++11"), "AC");
  validated("for (volatile int i = 0;;) i = 1;", "");
  EXPECT_THAT(judge(kEcho).err, HasSubstr("CPU time limit"));
}

TEST_F(Checkers, TestlibsPartialScoresAreNoPass) {
  put("check.cpp", program(R"(int code; fscanf(fopen(argv[2], "r"), "%d", &code);
    if (code < 0) { fputs("partially correct", stderr); return 0; } return code;)"));
  for (const std::string code : {"-1", "0", "7", "8"}) add_case(code, code + "\n", "\n");
  EXPECT_EQ(verdicts(kEcho, "--checker check.cpp"), "WA AC WA WA");
}

TEST_F(Checkers, AMessageThatContradictsTheExitCodeIsNoPass) {
  add_case("1", "7\n", "7\n");
  const auto saying = [&](const std::string& message) {
    put("check.cpp", program("fputs(\"" + message + "\", stderr);"));
    return judge(kEcho, "--checker check.cpp").code;
  };
  EXPECT_EQ(saying("ok 1 number"), 0);
  EXPECT_EQ(saying(std::string(900, 'x') + "\\npartially correct (0) none"), 1);
  EXPECT_EQ(saying("wrong answer 7"), 2);
}

TEST_F(Checkers, StrictAcceptsTheAnswersOwnBytes) {
  const std::string unended = program("printf(\"1\\n2\");");
  for (const auto& [answer, verdict] : Files{{"1\n2", "AC"}, {"1\r\n2", "AC"}, {"1\n2\n", "WA"}}) {
    add_case("1", "", answer);
    EXPECT_EQ(verdicts(unended, "--strict"), verdict) << answer;
  }
}

TEST_F(Checkers, AnErrorOfExactlyTheTolerancePassesOnlyAsInTestlib) {
  add_case("1", "0.700001\n", "0.7\n");
  add_case("2", "0.7000011\n", "0.7\n");
  EXPECT_EQ(verdicts(kEcho, "--tolerance 1e-6"), "AC WA");
  put("cases/problem.yaml", "validator_flags: float_absolute_tolerance 1e-6\n");
  EXPECT_EQ(verdicts(kEcho), "WA WA");
}

}  // namespace
