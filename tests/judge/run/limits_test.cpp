// The limits, and what a run may leave behind.
#include "support/judging.hpp"

namespace {

using namespace std::string_literals;

class Running : public WithOneCase {
 protected:
  // Leaves a child, and a grandchild in a session of its own, and notes all three process ids.
  std::string spawner(const std::string& then) const {
    return program("FILE* log = fopen(\"" + (here / "pids").string() +
                   "\", \"a\");\n"
                   "int ready[2]; pipe(ready); int level = fork() ? 0 : fork() ? 1 : 2; if (level "
                   "== 2) setsid();\n"
                   "fprintf(log, \"%d\\n\", getpid()); fclose(log);\n"
                   "if (level) { write(ready[1], \"\", 1); sleep(100); return 0; }\n"
                   "char byte; read(ready[0], &byte, 1); read(ready[0], &byte, 1);\n" +
                   then);
  }
  std::string survivors() const {
    return sh("wc -l <pids; for pid in $(cat pids); do kill -0 $pid && echo alive; done; rm pids")
        .out;
  }
};

TEST_F(Running, MemoryIsTheSolutionsOwnAndTheJudgesStaysFlat) {
  sh("yes 1234567 | head -c 200000000 >cases/0.in; ln cases/0.in cases/0.out");
  // One token differs in its spacing, so that all are compared.
  put("my.cpp", program("putchar(' '); static char b[65536]; for (size_t n; (n = fread(b, 1, "
                        "sizeof b, stdin));) fwrite(b, 1, n, stdout);"));
  sh("kmp-judge run cases --solution my.cpp --case 1");
  const auto list = entries(
      sh("ulimit -d 60000; kmp-judge run cases --solution my.cpp --json --jobs 1 --time-limit 20"));
  ASSERT_EQ(list.size(), 2U);
  for (const Entry& entry : list) {
    EXPECT_EQ(entry.verdict, "AC");
    EXPECT_LT(entry.memory_kib, 8192);
  }
}

TEST_F(Running, MemoryThatIsUsedIsHeldToTheLimit) {
  const std::string source = program(
      "char* volatile p = (char*)malloc(40 << 20); memset(p, 7, 40 << 20); printf(\"%d\", p[9]);");
  EXPECT_EQ(verdicts(source, "--memory-limit 64 --time-limit 20"), "AC");
  EXPECT_EQ(verdicts(source, "--memory-limit 32 --time-limit 20"), "MLE");
}

TEST_F(Running, EveryWayToUseTooMuchMemoryIsMle) {
  for (const std::string& source :
       {program("for (;;) { char* volatile p = (char*)malloc(1 << 20); memset(p, 1, 1 << 20); }"),
        program("char* volatile p = new char[1LL << 40]; p[0] = 1;"),
        program("char* volatile p = (char*)malloc(1LL << 40); p[0] = 1;"),
        program("if (fork()) sleep(100); for (;;) { char* volatile p = (char*)malloc(1 << 20); "
                "memset(p, 1, 1 << 20); }"),
        program("char* volatile p = (char*)malloc(1 << 20); p = (char*)realloc(p, 99 << 20); "
                "puts(\"7\");"),
        "volatile char untouched[99 << 20];\n" + program("untouched[0] = 1; puts(\"7\");"),
        "volatile char huge[1LL << 43];\n" +
            program("for (long i = 0;; i += 4096) huge[i] = 1;")}) {
    EXPECT_EQ(verdicts(source, "--memory-limit 64 --time-limit 20"), "MLE") << source;
  }
}

TEST_F(Running, ATinyMemoryLimitCountsOnlyTheSolution) {
  const auto touching = [](int mib) {
    return program(
        "for (int i = 0; i < " + std::to_string(mib * 16) +
        "; ++i) { char* volatile p = (char*)malloc(65536); memset(p, 1, 65536); } puts(\"7\");");
  };
  EXPECT_EQ(verdicts(touching(0), "--memory-limit 3 --cxx 'g++ -static'"), "AC");
  EXPECT_EQ(verdicts(touching(3), "--memory-limit 3 --cxx 'g++ -static'"), "MLE");
}

TEST_F(Running, EndlessAllocationIsMleEvenWhenTimeRunsOutFirst) {
  EXPECT_EQ(
      verdicts(
          program("for (;;) { char* volatile p = (char*)malloc(1 << 20); memset(p, 1, 1 << 20); }"),
          "--memory-limit 512 --time-limit 0.05"),
      "MLE");
}

TEST_F(Running, TheStackMayGrowToTheMemoryLimit) {
  const std::string source =
      "int down(int n) { volatile char pad[1000]; pad[0] = 7; return n ? down(n - 1) + pad[0] - 7 "
      ": 7; }\n" +
      program("printf(\"%d\\n\", down(100000));");
  EXPECT_EQ(verdicts(source, "--memory-limit 256 --time-limit 20"), "AC");
  EXPECT_EQ(verdicts(source, "--memory-limit 32 --time-limit 20"), "MLE");
}

TEST_F(Running, AStackThatIsTooLargeOrCappedIsNamed) {
  const std::string source =
      program("volatile char local[90 << 20]; local[0] = '7'; putchar(local[0]);");
  const Entry entry = entries(judge(source, "--json --memory-limit 64")).at(0);
  EXPECT_EQ(entry.verdict, "MLE");
  EXPECT_THAT(entry.reason, HasSubstr("stack"));
  EXPECT_EQ(verdicts(source), "AC");
  EXPECT_THAT(sh("ulimit -s 4096; kmp-judge run cases --solution my.cpp").out,
              HasSubstr("capped at 4 MiB"));
  EXPECT_EQ(verdicts(program("*(volatile int*)0 = 1;")), "RE");
}

TEST_F(Running, PagesThatProcessesShareCountOnce) {
  const auto forks = [](const std::string& then) {
    return "char block[40 << 20];\n" +
           program("memset(block, 7, sizeof block); if (!fork() || !fork()) { " + then +
                   " sleep(1); _exit(block[rand() % 9]); } sleep(1); printf(\"%d\", block[rand() % "
                   "9]);");
  };
  EXPECT_EQ(verdicts(forks(""), "--memory-limit 100 --time-limit 20"), "AC");
  EXPECT_EQ(
      verdicts(forks("memset(block, 1, sizeof block);"), "--memory-limit 100 --time-limit 20"),
      "MLE");
}

TEST_F(Running, TheCallersSignalsChangeNothing) {
  put("my.cpp", program("raise(SIGUSR1); puts(\"7\");"));
  for (const std::string option : {"--block-signal", "--ignore-signal"})
    EXPECT_EQ(verdicts(sh("timeout -s KILL 60 env " + option +
                          "=CHLD,USR1 kmp-judge run cases --solution my.cpp --json")),
              "RE");
}

TEST_F(Running, EachRunStartsInAnEmptyFolder) {
  add_case("2", "7\n", "7\n");
  EXPECT_EQ(
      verdicts(program("puts(fopen(\".left\", \"r\") ? \"0\" : \"7\"); fopen(\".left\", \"w\");"),
               "--jobs 1"),
      "AC AC");
}

TEST_F(Running, SanitizedRunsWorkAndShowTheFailingLine) {
  EXPECT_EQ(verdicts(kEcho, "--debug --memory-limit 32"), "AC");
  for (const std::string line :
       {"return list[3];", "return list.data()[3];", "return 2147483647 + int(list.size());"}) {
    const Result result =
        judge("#include <vector>\nint main() {\n  std::vector<int> list(3);\n  " + line + "\n}\n",
              "--debug");
    EXPECT_THAT(result.out, HasSubstr("at my.cpp:4: " + line));
  }
}

TEST_F(Running, NothingOutlivesAnExitOrATimeOut) {
  EXPECT_EQ(verdicts(spawner("puts(\"7\");")), "AC");
  EXPECT_EQ(survivors(), "3\n");
  EXPECT_EQ(verdicts(spawner("for (volatile int i = 0;;) i = 1;"), "--time-limit 0.2"), "TLE");
  EXPECT_EQ(survivors(), "3\n");
}

TEST_F(Running, NothingOutlivesCtrlCOrAKilledJudge) {
  put("my.cpp", spawner("sleep(100);"));
  for (const std::string signal : {"INT", "KILL"}) {
    sh(R"sh(set -m; KMP_JUDGE_CACHE=cache kmp-judge run cases --solution my.cpp --time-limit 100 &
      for _ in $(seq 600); do [ "$(wc -l <pids)" = 3 ] && break; sleep 0.1; done
      kill -)sh" +
       signal +
       " -- -$!; wait; for _ in $(seq 100); do [ -z \"$(ls cache/kmp-scratch)\" ] && break; sleep "
       "0.1; done");
    // After SIGKILL nobody waits for the supervisors, and an idle one may clear the scratch first.
    if (signal == "KILL")
      sh("for _ in $(seq 100); do kill -0 $(cat pids) || break; sleep 0.1; done");
    EXPECT_EQ(survivors(), "3\n") << signal;
    EXPECT_TRUE(fs::is_empty(here / "cache/kmp-scratch"));
  }
}

TEST_F(Running, ASleeperMeetsTheWallClockLimit) {
  const Entry entry = entries(judge(program("sleep(1000);"), "--json --time-limit 0.1")).at(0);
  EXPECT_EQ(entry.verdict, "TLE");
  EXPECT_THAT(entry.reason, HasSubstr("wall-clock"));
}

TEST_F(Running, ABusyMachineDoesNotTurnAcIntoTle) {
  put("my.cpp",
      "#include <time.h>\n" + program("while (clock() < CLOCKS_PER_SEC / 10) {} puts(\"7\");"));
  sh("kmp-judge run cases --solution my.cpp");
  // Twenty rivals on one core stretch a tenth of a second to about two.
  const Result result = sh(R"sh(taskset -pc "$(taskset -pc $$ | grep -oE '[0-9]+$')" $$ >/dev/null
    for _ in $(seq 20); do setsid timeout 60 sh -c 'while :; do :; done' & rivals="$rivals $!"; done
    kmp-judge run cases --solution my.cpp --time-limit 0.3 --json; kill $rivals)sh");
  EXPECT_EQ(verdicts(result), "AC");
}

TEST_F(Running, EndlessOutputIsOleOnEitherStream) {
  for (const std::string stream : {"stdout", "stderr"}) {
    EXPECT_EQ(
        verdicts(program("static char b[4096]; for (;;) fwrite(b, 1, sizeof b, " + stream + ");")),
        "OLE");
  }
}

TEST_F(Running, LargeOutputBeforeReadingDoesNotDeadlock) {
  add_case("1", std::string(1 << 20, 'i') + "\n", std::string(1 << 20, 'o'));
  EXPECT_EQ(verdicts(program(
                "for (int i = 0; i < 1 << 20; ++i) putchar('o'); while (getchar() != EOF) {}")),
            "AC");
}

TEST_F(Running, InputEndsAndEveryEncodingReadsTheSame) {
  const std::string source =
      "#include <iostream>\n#include <string>\n"
      "int main() { for (std::string line; std::getline(std::cin, line);) std::cout << line.size() "
      "<< '\\n'; }";
  add_case("1", "ab\r\nc\r\n", "2\r\n1\r\n");
  add_case("2",
           "\xEF\xBB\xBF"
           "ab\nc",
           "\xEF\xBB\xBF"
           "2\n1");
  add_case("3",
           "\xFF\xFE"
           "a\0b\0\n\0"s,
           "\xFE\xFF\0"
           "2\0\n"s);
  EXPECT_EQ(verdicts(source, "--strict"), "AC AC AC");
  EXPECT_EQ(verdicts(source, "--raw"), "WA WA WA");
}

TEST_F(Running, ASolutionsFilesStayOutOfTheUsersFolder) {
  EXPECT_EQ(verdicts(program("fopen(\"made\", \"w\"); puts(\"7\");")), "AC");
  EXPECT_FALSE(fs::exists(here / "made") || fs::exists(here / "cases/made"));
}

}  // namespace
