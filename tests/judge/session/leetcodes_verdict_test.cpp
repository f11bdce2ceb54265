// LeetCode's compiler, and what the shared process and the sanitizers may decide.
#include "support/judging.hpp"

namespace {

using testing::AllOf;

class LeetCodesVerdict : public Judging {
 protected:
  LeetCodesVerdict() { put("cases/testcases.txt", "Input: s = \"ab\"\nOutput: 2\n"); }
  // The body is on line 2, and the method returns 2 after it.
  std::string judged(const std::string& body, const std::string& options = "",
                     const std::string& before = "") const {
    put("my.cpp", "struct Solution { int f(string s) {\n" + body + "\nreturn 2; } };");
    return sh(before + " kmp-judge run cases my.cpp " + options).out;
  }
  // A setting of PATH, in which no other clang++ is found.
  std::string with_only(const std::string& clang) const {
    sh("mkdir bin; cp -s /usr/bin/* \"$ROOT\"/build/bin/kmp-judge bin; rm bin/clang++*; "
       "[ -z '" +
       clang + "' ] || ln -s /usr/bin/" + clang + " bin/clang++");
    return "PATH=$PWD/bin";
  }

  const std::string narrowing = "vector<int> v; v = {0, s.size()};",
                    initialised = "int n = s.size(), a[n] = {0};",
                    negative = "if (s[s.size() - 3] == '?') return 0;";
};

// These need another toolchain than the usual one.
using SystemsVerdict = LeetCodesVerdict;

TEST_F(LeetCodesVerdict, TheNewestClangFindsWhatLeetCodeDoes) {
  for (const std::string& body : {narrowing, initialised})
    EXPECT_THAT(judged(body), AllOf(HasSubstr("CE "), HasSubstr("clang version")));
  for (const std::string& body : {negative, std::string("if (string().back()) return 0;")})
    EXPECT_THAT(judged(body), HasSubstr("it uses an element that does not exist at my.cpp:2"));
  EXPECT_THAT(judged("s.at(7);"),
              HasSubstr("throws std::out_of_range at my.cpp:2, and nothing catches it"));
  EXPECT_THAT(judged("assert(s.empty());"),
              HasSubstr("an assertion fails at my.cpp:2: `s.empty()'"));
  EXPECT_THAT(judged("int n = s.size(), a[n][n]; [&](this auto&&) { a[1][1] = s[4]; }();"),
              AllOf(HasSubstr("PASS"), HasSubstr("compiled by"), HasSubstr("clang version")));
  EXPECT_THAT(judged(initialised, "", "CXX=g++"),
              AllOf(HasSubstr("PASS"), HasSubstr("compiled by g++")));
  put("my.cpp", "int f(string s, string p) { int n = 1, a[n] = {0}; return s.find(p) + a[0]; }");
  EXPECT_EQ(sh("kmp-judge run leetcode-28 my.cpp --case sample/1").code, 0);
}

TEST_F(SystemsVerdict, WithoutClangGccFindsTheNarrowing) {
  EXPECT_THAT(judged(narrowing, "", with_only("")),
              AllOf(HasSubstr("CE "), HasSubstr("The compiler is g++")));
}

TEST_F(LeetCodesVerdict, GccFindsANegativeIndexToo) {
  EXPECT_THAT(judged(negative, "--cxx g++"),
              AllOf(HasSubstr("RE on"), HasSubstr("does not exist at my.cpp:2"),
                    HasSubstr("still undefined")));
}

TEST_F(SystemsVerdict, AnOldClangFailsNoRightSolution) {
  ASSERT_TRUE(fs::exists("/usr/bin/clang++-14")) << "it needs the package clang-14 of Debian 12";
  const std::string path = with_only("clang++-14");
  EXPECT_THAT(judged("auto [a, b] = pair(1, 2); [&] { return a + b; }();", "", path),
              AllOf(HasSubstr("so g++ built it"), HasSubstr("PASS")));
  EXPECT_THAT(judged("if (s[4] == '?') return 0;", "", path),
              AllOf(HasSubstr("clang version 14"), HasSubstr("PASS")));
  EXPECT_THAT(judged(initialised, "", path), HasSubstr("CE "));
  EXPECT_THAT(judged(negative, "", path), HasSubstr("does not exist at my.cpp:2"));
}

TEST_F(LeetCodesVerdict, WaitingIsNoTimeInTheSharedProcess) {
  EXPECT_THAT(
      judged(
          "for (auto start = clock(); clock() - start < 200000;) {} this_thread::sleep_for(200ms);",
          "--time-limit 0.35"),
      AllOf(HasSubstr("PASS"), Not(HasSubstr("note"))));
}

// The file makes it fail only once, and only in the second call of a process.
TEST_F(LeetCodesVerdict, StateIsBlamedOnlyIfTheFailureRepeats) {
  const std::string once =
      "static int calls; if (++calls == 2 && remove(\"" + (here / "once").string() + "\") == 0) ";
  EXPECT_THAT(judged(once + "return 0;", "", "touch once;"),
              AllOf(HasSubstr("does not fail every time"), HasSubstr("FAIL:"),
                    Not(HasSubstr("State is kept"))));
  EXPECT_THAT(judged(once + "while (getpid()) {}", "--time-limit 0.1 --debug", "touch once;"),
              AllOf(HasSubstr("over the time limit once"), HasSubstr("PASS")));
}

TEST_F(LeetCodesVerdict, ASanitizedBuildThatNeverEndsIsNoPass) {
  EXPECT_THAT(judged("for (volatile int* unset = new int[99]; unset[50];) {}", "--time-limit 0.1"),
              AllOf(HasSubstr("TLE on"), HasSubstr("memory that was never set")));
}

// Every second start of a sanitized program crashes before main.
TEST_F(SystemsVerdict, AStartThatCrashesHidesNoError) {
  put("flaky.c",
      "#include <signal.h>\n#include <stdio.h>\n#include <sys/syscall.h>\n#include <unistd.h>\n"
      "extern void __asan_init(void) __attribute__((weak));\n"
      "__attribute__((constructor(101))) static void flaky(void) {\n"
      "  const char* mark = \"" +
          (here / "mark").string() +
          "\"; long none[4] = {0};\n"
          "  if (!__asan_init || remove(mark) == 0 || fclose(fopen(mark, \"w\"))) return;\n"
          "  syscall(SYS_rt_sigaction, SIGSEGV, none, 0, 8); raise(SIGSEGV); }");
  EXPECT_THAT(judged("vector<int> v(2); if (v.data()[s.size()] == 7) return 0;",
                     "--cxx \"g++ -Wl,$PWD/flaky.o\"", "gcc -c flaky.c;"),
              HasSubstr("reads outside the bounds"));
}

}  // namespace
