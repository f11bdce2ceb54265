// Packages and zip files, as other judges hand them out.
#include "support/judging.hpp"

namespace {

class Downloads : public Judging {
 protected:
  // Echoes its input, after using as many MiB.
  const std::string hungry = program(
      "int n; scanf(\"%d\", &n); char* volatile p = (char*)malloc(n << 20); printf(\"%d\", n + "
      "!p);");
  const std::string odd =
      "#include \"testlib.h\"\n" + program("return fgetc(fopen(argv[2], \"r\")) % 2 ? ACCEPT : 1;");
};

TEST_F(Downloads, APolygonPackageBringsItsLimitsFilesCheckerAndGroups) {
  put("cases/problem.xml",
      R"(<problem><judging input-file="" output-file="output.txt"><testset name="tests">
    <time-limit>1000</time-limit><memory-limit>33554432</memory-limit><test-count>3</test-count>
    <input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
    <tests><test group="easy"/><test group="easy"/><test group="hard"/></tests></testset></judging>
    <assets><checker><source path="check.cpp"/><testset><test-count>9</test-count></testset></checker></assets></problem>)");
  put("cases/check.cpp", odd);
  put("cases/files/testlib.h", "#define ACCEPT 0\n");
  put("cases/statements/english/example.01", "");
  for (const auto& [name, input] : Files{{"01", "1"}, {"02", "2"}, {"03", "99"}}) {
    put("cases/tests/" + name, input);
    put("cases/tests/" + name + ".a", "any");
  }
  const std::string source =
      "#include <stdio.h>\nFILE* file = freopen(\"output.txt\", \"w\", stdout);\n" + hungry;
  EXPECT_EQ(verdicts(source), "AC WA MLE");
  EXPECT_THAT(judge(source).out,
              HasSubstr("WA   group easy  1 of 2 cases\n  MLE  group hard  0 of 1 case\n"));
  fs::remove(here / "cases/tests/03");
  EXPECT_THAT(judge(source).err, HasSubstr("download the full package"));
}

TEST_F(Downloads, HydroAndLuoguEachHaveTheirOwnConfig) {
  add_case("1", "40\n", "40\n");
  add_case("2", "40\n", "40\n");
  put("cases/config.yml", "time: 1s\nmemory: 32m\n");
  EXPECT_EQ(verdicts(hungry), "MLE MLE");
  put("cases/config.yml",
      "memory: 32m\nsubtasks:\n- memory: 64MB\n  cases: [{input: 1.in, output: 1.out}]\n- cases: "
      "[{input: 2.in, output: 2.out}]\n");
  EXPECT_EQ(verdicts(hungry), "AC MLE");
  put("cases/config.yml",
      "1.in: {timeLimit: 1000, memoryLimit: 32768, subtaskId: 1}\n2.in: {memoryLimit: 65536}\n");
  EXPECT_EQ(verdicts(hungry), "MLE AC");
  EXPECT_EQ(verdicts(hungry, "--memory-limit 64"), "AC AC");
  put("cases/config.yml", "filename: task\n");
  EXPECT_EQ(verdicts(hungry), "WA WA");
  put("cases/testlib.h", "#define ACCEPT 0\n");
  put("cases/chk.cc", odd);
  put("cases/config.yml", "checker_type: testlib\nchecker: chk.cc\n");
  EXPECT_EQ(verdicts(program("puts(\"1\");")), "AC AC");
  put("cases/config.yml", "checker_type: lemon\n");
  EXPECT_THAT(judge(hungry).err, HasSubstr("lemon is not supported"));
}

TEST_F(Downloads, LibraryCheckerFindsItsTestlibTwoFoldersUp) {
  put("common/testlib.h", "#define ACCEPT 0\n");
  put("string/z/checker.cpp", odd);
  put("string/z/in/a.in", "1");
  put("string/z/out/a.out", "3");
  put("my.cpp", kEcho);
  EXPECT_EQ(verdicts(sh("kmp-judge run string/z my.cpp --json")), "AC");
}

TEST_F(Downloads, AKattisPackageFillsInConstantsAndAddsItsCode) {
  add_case("data/secret/1", "", "7\n");
  put("cases/problem.yaml", "constants: {k: 3}\nlimits: {code: 1}\n");
  put("cases/include/cpp/main.cpp", "int solve();\n" + program("printf(\"%d\", solve() + {{k}});"));
  put("cases/submissions/accepted/a.cpp", "int solve() { return {{k}} + 1; }");
  put("cases/submissions/accepted/parts/a.cpp", "int four(); int solve() { return four(); }");
  put("cases/submissions/accepted/parts/b.cpp", "int four() { return 4; }");
  put("cases/submissions/rejected/a.cpp", "int solve() { return 0; }");
  const Result result = sh("kmp-judge run cases --json");
  EXPECT_EQ(verdicts(result), "AC AC WA");
  EXPECT_EQ(result.code, 0);
  EXPECT_EQ(verdicts("int solve() { return 4; }" + std::string(1024, ' ')), "CE");
}

}  // namespace
