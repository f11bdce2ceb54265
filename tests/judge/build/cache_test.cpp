#include <fmt/format.h>

#include "support/judging.hpp"

namespace {

class Caching : public Judging {
 protected:
  Caching() {
    add_case("1", "7\n", "7\n");
    put("cxx", "#!/bin/sh\necho \"$*\" | grep -v -e --version >>" + quote(here / "compiles") +
                   "\nexec g++ \"$@\"\n");
    fs::permissions(here / "cxx", fs::perms::owner_all);
  }
  // The verdicts, and how many times the compiler ran for them.
  std::string counted(const std::string& arguments) const {
    put("compiles", "");
    const std::string found =
        verdicts(sh("kmp-judge run cases --json --cxx \"./cxx -Ilibrary\" " + arguments));
    const std::string log = slurp(here / "compiles");
    return found + " in " + std::to_string(std::count(log.begin(), log.end(), '\n'));
  }
};

TEST_F(Caching, AnEditRebuildsWhatUsesItAndOnlyThat) {
  put("cases/mine.hpp", "#define ANSWER \"7\"\n");
  put("library/angled.hpp", "#define ANSWER \"7\"\n");
  put("cases/submissions/accepted/a.cpp",
      "#include \"../../mine.hpp\"\n" + program("puts(ANSWER);"));
  put("cases/submissions/accepted/b.cpp", "#include <angled.hpp>\n" + program("puts(ANSWER);"));
  EXPECT_EQ(counted(""), "AC AC in 2");
  EXPECT_EQ(counted(""), "AC AC in 0");
  put("cases/mine.hpp", "#define ANSWER \"8\"\n");
  EXPECT_EQ(counted(""), "WA AC in 1");
  put("library/angled.hpp", "#define ANSWER \"8\"\n");
  EXPECT_EQ(counted(""), "WA WA in 1");
  EXPECT_EQ(counted("--std c++11"), "WA WA in 2");
}

TEST_F(Caching, WhatTheCompilersCommandBringsInIsNeverStale) {
  put("my.cpp", "int value();\n" + program("printf(\"%d\", value());"));
  put("lib.cpp", "#include \"lib.h\"\nint value() { return N; }");
  put("adds", "#!/bin/sh\nexec g++ lib.cpp \"$@\"\n");
  for (const std::string command :
       {"g++ lib.cpp", "g++ -O1 lib.o", "g++ -L. -lmine", "g++ @flags", "./adds"}) {
    for (const auto& [number, verdict] : Files{{"7", "AC"}, {"8", "WA"}}) {
      put("lib.h", "#define N " + number + "\n");
      sh("chmod +x adds; g++ -c lib.cpp && ar rcs libmine.a lib.o && cp lib.o " + number +
         ".o && echo " + number + ".o >flags");
      EXPECT_EQ(verdicts(sh("kmp-judge run cases my.cpp --json --cxx " + quote(command))), verdict)
          << command;
    }
  }
}

TEST_F(Caching, AHeaderThatHidesAnotherIsNoticed) {
  put("late/n.h", "#define N 7\n");
  put("early/other.h", "");
  put("my.cpp", "#include <n.h>\n" + program("printf(\"%d\", N);"));
  const std::string run = "CPATH=early:late kmp-judge run cases my.cpp --json";
  EXPECT_EQ(verdicts(sh(run)), "AC");
  put("early/n.h", "#define N 8\n");
  EXPECT_EQ(verdicts(sh(run)), "WA");
}

TEST_F(Caching, ABrokenCompilerIsNotTheSolutionsFault) {
  put("cxx", "#!/bin/sh\n[ \"$1\" = --version ] || { echo 'no licence' >&2; exit 1; }\n");
  for (const std::string command : {"./cxx", "g++ -lnowhere"}) {
    const Result result = judge(kEcho, "--cxx " + quote(command));
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("the solution is not at fault"));
  }
}

TEST_F(Caching, ThePrecompiledHeaderIsUsedAndChangesNothing) {
  const std::string bits = "#include <bits/stdc++.h>\nusing namespace std;\n";
  put("my.cpp", bits + "int main() { cout << 7; }");
  EXPECT_THAT(counted("--solution my.cpp"), testing::StartsWith("AC"));
  EXPECT_THAT(slurp(here / "compiles"), HasSubstr("-include "));
  EXPECT_EQ(verdicts(bits + "int main() { cout << 7 * regex_match(\"a\", regex(\"a\")); }"), "AC");
  EXPECT_EQ(verdicts(bits + "int promise = 7; int main() { cout << promise; }"), "CE");
  EXPECT_EQ(verdicts("int main() { std::cout << 7; }"), "CE");
}

TEST_F(Caching, AKilledCompileLeavesNoEntry) {
  put("my.cpp", kEcho);
  // The compiler writes half a program, and the judge is killed.
  put("cxx", R"sh(#!/bin/sh
    for last; do :; done
    if [ "$last" != --version ] && [ -e judge.pid ]; then echo junk >"$last"; kill -9 "$(cat judge.pid)"; sleep 100; fi
    exec g++ "$@")sh");
  EXPECT_EQ(
      sh("sh -c 'echo $$ >judge.pid; exec kmp-judge run cases --solution my.cpp --cxx ./cxx'").code,
      137);
  fs::remove(here / "judge.pid");
  EXPECT_EQ(verdicts(kEcho, "--cxx ./cxx"), "AC");
}

TEST_F(Caching, FailedWritesAreErrorsAndAreNotRemembered) {
  put("my.cpp", kEcho);
  put("cases/generators/large.cpp", program("if (argc == 1) puts(\"big\"); else for (int i = 0; i "
                                            "< 99999; ++i) puts(\"123456789\");"));
  put("cases/generators/naive.cpp", kEcho);
  const std::string run = "KMP_JUDGE_CACHE=cache kmp-judge run cases --solution my.cpp --json";
  // The file size limit fails first the compiler's writes, then those of the generated case.
  for (const std::string blocks : {"4", "500"}) {
    const Result result = sh(fmt::format("ulimit -f {}; {}", blocks, run));
    EXPECT_EQ(result.code, 2) << result;
    EXPECT_THAT(result.err, HasSubstr("free space"));
  }
  EXPECT_EQ(verdicts(sh(run)), "AC AC");
}

TEST_F(Caching, ALargeGeneratedCaseIsKeptCompressedAndComesBackWhole) {
  put("cases/generators/large.cpp",
      program(
          "if (argc == 1) puts(\"big\"); else for (int i = 0; i < 999999; ++i) puts(\"123\");"));
  put("cases/generators/naive.cpp",
      program("int n = 0; while (getchar() != EOF) ++n; printf(\"%d\", n);"));
  put("my.cpp",
      program(
          "int n = 0, x; while (scanf(\"%d\", &x) == 1 && x == 123) n += 4; printf(\"%d\", n);"));
  const std::string run = "KMP_JUDGE_CACHE=cache kmp-judge run cases my.cpp --json --case big";
  for (int i = 0; i < 2; ++i) EXPECT_EQ(verdicts(sh(run)), "AC");
  EXPECT_EQ(sh("find cache -name 'case.*' -size +64k").out, "");
  sh("truncate -s 20 cache/*/*/case.in.zst");
  EXPECT_EQ(verdicts(sh(run)), "AC");
}

TEST_F(Caching, JudgesShareACacheThatStaysWithinItsBound) {
  put("my.cpp", kEcho);
  const std::string run =
      "KMP_JUDGE_CACHE=cache KMP_JUDGE_CACHE_MIB=0 kmp-judge run cases --solution my.cpp";
  EXPECT_EQ(sh("for _ in 1 2 3 4; do " + run + " & done | grep -c PASS").out, "4\n");
  EXPECT_EQ(sh(run + " --std c++11").code, 0);
  EXPECT_TRUE(fs::is_empty(here / "cache/kmp-entries"));
}

using LanguageFiles = WithOneCase;

TEST_F(LanguageFiles, TheKeyImportsIsRefusedWithTheUpgradeStep) {
  const std::string shell = "shell:\n  extensions: [sh]\n  run: sh {folder}/{main} {folder}\n";
  put_all({{"own.yaml", shell + "  imports: uses\n"},
           {"mine/main.sh", ". $1/part.sh"},
           {"mine/part.sh", "echo 7"}});
  const std::string command = "kmp-judge run cases --solution mine --languages own.yaml --json";
  const Result refused = sh(command);
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.err,
              testing::AllOf(HasSubstr("`imports`"), HasSubstr("folder to --solution")));
  put("own.yaml", shell);
  EXPECT_EQ(verdicts(sh(command)), "AC");
}

}  // namespace
