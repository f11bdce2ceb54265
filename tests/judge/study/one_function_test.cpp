// Which function `run` judges, and what it says if there is none.
#include "support/functions.hpp"

namespace {

TEST_F(LanguagesTutorialFunctions, ARightBruteForceBesideAWrongSearchEarnsNoPass) {
  const std::string source =
      "def find(s, p):\n    return 0\ndef brute(s, p):\n    return s.find(p)\n";
  const Result both = run("leetcode-28", "my.py", source);
  EXPECT_EQ(both.code, 2);
  EXPECT_THAT(
      both.err,
      HasSubstr("find and brute each fit this problem; name the one to judge with --function"));
  EXPECT_EQ(run("leetcode-28", "my.py", source, "--function find").code, 1);
  EXPECT_EQ(run("leetcode-28", "my.py", source, "--function brute").code, 0);
  EXPECT_EQ(sh("kmp-judge stress leetcode-28 --solution my.py --function brute --runs 3").code, 0);
  EXPECT_THAT(run("leetcode-28", "my.py", source, "--function other").err,
              HasSubstr("no function called other"));
  // LeetCode would not swap these.
  for (const std::string start : {"class Solution:\n  def strStr(self, ", "def strStr("})
    EXPECT_EQ(run("leetcode-28", "my.py", start + "p, s): return s.find(p)\n").code, 1);
}

TEST_F(LanguagesTutorialFunctions, AnotherKindOfResultIsRefused) {
  const Result list = run("leetcode-28", "my.py", replaced(kPythonAll, "LOOP", "while"));
  EXPECT_EQ(list.code, 2);
  EXPECT_THAT(list.err, HasSubstr("every fits the problem find-all, and not this one"));
  EXPECT_THAT(run("leetcode-28", "my.js", "const rest = (s, p) => s.replace(p, '');").err,
              HasSubstr("gives \"ccc\", not 2"));
}

TEST_F(TutorialFunctions, ASourceIsCompiledAsItIsOrTheEditIsNamed) {
  const std::string find = "int f(string main, string p) { return main.find(p); }\n";
  EXPECT_THAT(run("leetcode-28", "my.cpp", find + "int main() { f(\"a\", \"a\"); }").out,
              testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("the judge"))));
  for (const auto& [file, source, said] : std::vector<std::array<std::string, 3>>{
           {"my.cpp", find + "int main() { clrscr(); }", "left out its main"},
           {"my.cpp", "#if 0\n#include <arm_neon.h>\n#endif\nint next = 0, k = next;\n" + find,
            "put it in a namespace"},
           {"my.c",
            "int y1;\nint f(char* s, char* p) { assert(isalpha(*p)); return strstr(s, p) ? "
            "strstr(s, p) - s : y1 - 1; }",
            "renamed its y1"}})
    EXPECT_THAT(run("leetcode-28", file, source).out,
                testing::AllOf(HasSubstr("PASS"), HasSubstr(said)));
  for (const char* file : {"my.c", "my.cpp"})
    EXPECT_THAT(run("next-array", file, "void f(string p, int* t) { t[0] = oops; }").out,
                testing::AllOf(HasSubstr(std::string(file) + ":1:"), Not(HasSubstr("lc_")),
                               Not(HasSubstr("driver"))));
}

TEST_F(LanguagesTutorialFunctions, AScriptIsLoadedAsItIsAndItsDemonstrationDoesNoHarm) {
  const std::string
      python = "ONE = []\ndef init(): ONE.append(1)\ninit()\nf = lambda s, p: s.find(p) * ONE[0]\n",
      script =
          "const ONE = [];\nfunction init() { ONE.push(1); }\ninit();\nconst f = (s, p) => "
          "s.indexOf(p) * ONE[0];\n";
  for (const auto& [file, source] : Files{
           {"my.py", python + "print('noise')\nprint(f(input(), input()))\n"},
           {"my.py", python + "print('noise')\nimport sys\nsys.exit(len(sys.stdin.read()) + 1)\n"},
           {"my.js", script + "console.log('noise');\ndocument.write(f('a', 'a'));"},
           {"my.js", script + "setTimeout(() => { throw 1; });\nif "
                              "(!require('fs').readFileSync('/dev/stdin').length) "
                              "process.exit(3);\nONE[0] = 7;"}})
    EXPECT_THAT(run("leetcode-28", file, source, "--function f").out,
                testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("noise"))))
        << source;
}

TEST_F(LanguagesTutorialFunctions, ACrashOnTheEasySampleIsShownAndIsAVerdictOnRequest) {
  const std::string source = "def f(p, t):\n  t[0] = p[9]\n";
  const Result refused = run("next-array", "my.py", source);
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.err,
              testing::AllOf(HasSubstr("f(pattern, table) is unconfirmed: \"abab\" crashes"),
                             HasSubstr("IndexError")));
  EXPECT_THAT(run("next-array", "my.py", source, "--function f").out, HasSubstr("RE on"));
  EXPECT_EQ(run("next-array", "my.py", "def f(s, p): return s.find(p)\n").code, 2);
  EXPECT_EQ(run("leetcode-28", "my.py", "def f(p, t):\n  t[0] = 0\n  return t\n").code, 2);
  // The right helper of a function that crashes earns no pass.
  EXPECT_EQ(
      run("next-array", "my.py",
          replaced(kPythonTable, "LOOP", "while") + "def fill(p, t):\n  t[0] = table(p)[len(p)]\n")
          .code,
      2);
}

TEST_F(TutorialFunctions, AFunctionThatWasNotJudgedIsNamed) {
  EXPECT_THAT(run("leetcode-28", "my.c", R"(char* locate(char* s, char* p) { return strstr(s, p); }
    int kmp(char* s, char* p, int* next) { return 7; }
    int brute(char* s, char* p) { return locate(s, p) ? locate(s, p) - s : -1; })")
                  .out,
              HasSubstr("the verdict is not about kmp, which brute does not call"));
}

TEST_F(TutorialFunctions, AnotherShapeIsRefusedWithWhatWasFound) {
  for (const auto& [source, said] : Files{
           {"double at(string s, string p) { return 0; }",
            "at(string, string) that returns double"},
           {"vector<int> all(string s, string p) { return {}; }", "all fits the problem find-all"},
           {"void f(char* p, int* t) { t[0] = 0; }", "f fits the problem next-array"},
           {"int f(SString S, SString T, int pos) { return 0; }",
            "int strStr(string text, string pattern) {"}}) {
    const Result result = run("leetcode-28", "my.cpp", source);
    EXPECT_EQ(result.code, 2) << result;
    EXPECT_THAT(result.err, HasSubstr(said));
  }
  // This type keeps its length in entry 0.
  EXPECT_EQ(run("next-array", "my.c",
                "typedef char SString[256];\nvoid f(SString T, int next[]) "
                "{ next[1] = 0; }")
                .code,
            2);
}

}  // namespace
