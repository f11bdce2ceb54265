// One command for a student's whole file, and the shapes of searches.
#include "support/study.hpp"

namespace {

TEST_F(Study, ItJudgesTheTableAndTheSearchAndNamesTheRest) {
  const std::string source = right(fill) + wrong(first) + "void other(int x) {}\n";
  const Result result = study("my.c", source);
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out,
              AllOf(testing::StartsWith(
                        "table   fill  right, in the prefix convention: 0 0 1 2 0 for ABABC\n"
                        "search  kmp   wrong: \"aaa\" in \"aabaa\" gives 2, not -1\n"
                        "              In every failing input, the search must fall back twice at "
                        "one letter.\n"),
                    HasSubstr("call them: other\n")));
  EXPECT_THAT(sh("kmp-judge study my.c | sed -n 's/.*whole report://p' | sh").out,
              HasSubstr("it returns 2, not -1"));
  EXPECT_THAT(study("my.c", source, "LC_ALL=zh_CN.UTF-8").out,
              AllOf(HasSubstr("正确，写法是 前缀表"), HasSubstr("在同一个字符处回退两次"),
                    Not(HasSubstr("wrong"))));
  EXPECT_EQ(
      study("my.c", wrong(fill) +
                        "int f(char* s, char* p) { return strstr(s, p) ? strstr(s, p) - s : -1; }")
          .code,
      1);
  EXPECT_EQ(study("my.c", right(fill + first)).code, 0);
  EXPECT_EQ(study("my.c", "int twice(int x) { return 2 * x; }").code, 2);
  EXPECT_THAT(study("my.c", "void f(char* p, int* t) { oops; }").out,
              HasSubstr("does not compile"));
}

TEST_F(Study, WhatASearchPrintsDecidesItsProblem) {
  const auto printing = [&](const std::string& after) {
    return study("my.c", right(fill + "void show(char* s, char* p, int* t) {" + sizes +
                               loop("printf(\"found at %d.\", start);" + after) + "}"));
  };
  EXPECT_THAT(printing("").out, HasSubstr("right, and finds every match"));
  EXPECT_THAT(printing("k = 0").out, HasSubstr("\"aa\" in \"aaa\" gives [0], not [0,1]"));
  EXPECT_THAT(printing("return").out,
              HasSubstr("show  right\n              The first whole number"));
}

TEST_F(Study, ASearchMayPrintOrTakeATableOrReturnABool) {
  expect_search_called("find-all", "my.cpp", fill,
                       "void f(char* p, char* s) {" + sizes + "int t[m]; fill(p, t);" +
                           loop("cout << \"at \" << start << endl") + "}",
                       "f(pattern, text)");
  expect_search_called(
      "leetcode-28", "my.cpp",
      "vector<int> make(string p) { int m = p.size(); vector<int> t(m);" + kTable + "return t; }",
      "bool f(const int* t, string s, string p) { int n = s.size(), m = p.size();" +
          loop("return start >= 0") + "return false; }",
      "f(the table of the pattern, text, pattern)");
  EXPECT_THAT(run("leetcode-28", "my.c", "bool f(char* s, char* p) { return strstr(s, p); }").out,
              AllOf(HasSubstr("no index was checked"), HasSubstr("PASS")));
  // LeetCode's own method must give an index.
  EXPECT_EQ(
      run("leetcode-28", "my.c", "bool strStr(char* s, char* p) { return strstr(s, p); }").code, 2);
}

TEST_F(LanguagesStudy, ASearchMayPrintAndTakeATable) {
  const std::string called = "f(text, pattern, the table of the pattern)";
  expect_search_called(
      "find-all", "my.java",
      "public class K { private static int[] make(char[] p) { int m = p.length; int[] t = new "
      "int[m];" +
          kTable + "return t; }",
      "private void f(char[] s, char[] p, int[] t) { int n = s.length, m = p.length;" +
          loop("System.out.println(\"at \" + start)") + "} }",
      "K." + called);
  expect_search_called(
      "find-all", "my.js",
      replaced("function make(p) { const m = p.length, t = [];" + kTable + "return t; }", "int ",
               "let "),
      replaced("function f(s, p, t) { const n = s.length, m = p.length;" +
                   loop("console.log('at', start)") + "}",
               "int ", "let "),
      called);
  expect_search_called("find-all", "my.py",
                       "def make(p, t):\n  for i in range(1, len(p)):\n    k = t[i - 1]\n"
                       "    LOOP k and p[i] != p[k]: k = t[k - 1]\n    t[i] = k + (p[i] == p[k])\n",
                       "def f(text, pattern, t):\n  k = 0\n  for i, c in enumerate(text):\n"
                       "    LOOP k and c != pattern[k]: k = t[k - 1]\n    k += c == pattern[k]\n"
                       "    if k == len(pattern): print('at', i - k + 1); k = t[k - 1]\n",
                       called);
  expect_search_called("find-all", "my.go", R"(func fill(t []int, p []byte) {
      for i, k := 1, 0; i < len(p); i++ {
        LOOP k > 0 && p[i] != p[k] { k = t[k-1] }
        if p[i] == p[k] { k++ }
        t[i] = k } }
      )",
                       R"(func f(s, p string, t []int) {
      for i, k := 0, 0; i < len(s); i++ {
        LOOP k > 0 && s[i] != p[k] { k = t[k-1] }
        if s[i] == p[k] { k++ }
        if k == len(p) { fmt.Println("at", i-k+1); k = t[k-1] } } })",
                       called);
}

TEST_F(Study, ARightBruteForceHidesNoWrongSearchOfAnotherShape) {
  const std::string
      brute = "int brute(char* s, char* p) { return strstr(s, p) ? strstr(s, p) - s : -1; }\n",
      kmp = "int kmp(char* s, char* p, int* t) {" + sizes + loop("return start") + "return -1; }\n",
      others =
          "bool same(char* a, char* b) { return !strcmp(a, b); }\n"
          "void show(char* a, char* b) { printf(\"%d\", (int)strlen(a)); }\n";
  EXPECT_THAT(run("leetcode-28", "my.c", right(fill) + brute + wrong(kmp)).err,
              HasSubstr("brute and kmp each fit"));
  EXPECT_EQ(run("leetcode-28", "my.c", right(fill + kmp) + brute + others).code, 0);
}

TEST_F(Study, NoCaseIsLeftOutForASlowTable) {
  put("my.c",
      right(replaced(fill, "t[0] = 0;", "for (volatile int i; m > 4000;) i = t[0] = 0;") +
            "int kmp(char* s, char* p, int* t) {" + sizes + loop("return start") + "return -1; }"));
  EXPECT_THAT(sh("kmp-judge run leetcode-28 my.c --time-limit 0.2 --case near-miss").out,
              HasSubstr("TLE on generated/near-miss"));
}

// It ends on the samples, and logs each run that does not end.
TEST_F(Study, AnEndlessSearchIsNotWaitedForOnEveryStoredCase) {
  put("my.c", R"(int f(char* text, char* pattern) {
    if (strlen(text) == 9) return 7;
    FILE* log = fopen(getenv("LOG"), "a"); fputc('x', log); fclose(log);
    for (volatile int k = 1; k;) k = 1;
    return 0; })");
  EXPECT_THAT(
      sh("LOG=$PWD/log kmp-judge run leetcode-28 my.c --case sample/1 --time-limit 0.1").out,
      HasSubstr("it returns 7, not 0"));
  EXPECT_LE(slurp(here / "log").size(), 6u);
}

TEST_F(Study, NamesAreBelievedAndCountingFromOneIsRecognised) {
  EXPECT_EQ(run("leetcode-28", "my.cpp",
                "int f(string text, string pattern) { return pattern.find(text); }")
                .code,
            1);
  const std::string said = "every index is exactly one too high",
                    from_one = "int f(string p, string s) { int at = s.find(p); return ";
  for (const char* result : {"at + 1; }", "at < 0 ? -1 : at + 1; }"})
    EXPECT_THAT(run("leetcode-28", "my.cpp", from_one + result).out,
                AllOf(HasSubstr(said), HasSubstr("FAIL:")));
  EXPECT_THAT(run("leetcode-28", "my.cpp", from_one + "at + (at == 0); }").out,
              Not(HasSubstr(said)));
  EXPECT_THAT(
      run("next-array", "my.c", right(fill) + "void f(char* p, int* t) { fill(p + 1, t + 1); }")
          .out,
      AllOf(HasSubstr("f(pattern from index 1,"), HasSubstr("NO VERDICT")));
}

TEST_F(Study, APassSaysWhatWasLearned) {
  const std::string zeros = "only if its caller clears the table",
                    slow = "does not take linear time";
  EXPECT_THAT(run("next-array", "my.c", right(replaced(fill, "t[0] = 0;", ""))).out,
              AllOf(HasSubstr(zeros), HasSubstr("PASS")));
  EXPECT_THAT(run("next-array", "my.c", right(fill)).out,
              AllOf(Not(HasSubstr(zeros)), HasSubstr("in the prefix convention")));
  const std::string worst =
      "kmp-judge run leetcode-28 my.c --case near-miss --case short-near-miss";
  put("my.c", right(fill + first));
  EXPECT_THAT(sh(worst).out, AllOf(Not(HasSubstr(slow)), HasSubstr("PASS")));
  put("my.c",
      "int f(char* s, char* p) { for (int i = 0, j; s[i]; ++i) { for (j = 0; p[j] && s[i + j] == "
      "p[j];) ++j; if (!p[j]) return i; } return -1; }");
  EXPECT_THAT(sh(worst).out, AllOf(HasSubstr(slow), HasSubstr("aaa...a"), HasSubstr("PASS")));
}

TEST_F(LanguagesStudy, AnEndlessLoopNamesItsLine) {
  const std::string in_c =
      "int* f(char* p) {\nstatic int t[9]; volatile int k = 0;\nwhile (p[1] == 'a') k = "
      "t[k];\nreturn t; }";
  for (const auto& [file, source] : Files{
           {"my.c", in_c},
           {"my.cpp", in_c},
           {"my.py", "def f(p):\n  t = [0] * len(p)\n  while p == 'aa': t[0] = 0\n  return t\n"}}) {
    put(file, source);
    EXPECT_THAT(
        sh("kmp-judge run next-array " + file + " --case small-inputs --time-limit 0.2").out,
        HasSubstr("does not end on this small input; it was running at " + file + ":3"));
  }
}

TEST_F(Study, ATypeOrAPrintThatIsInTheWayIsNamed) {
  put("my.c", "typedef struct { char ch[20]; int length; } SString;\n" + right(kTextbook));
  EXPECT_THAT(sh("kmp-judge run next-array my.c --case nested").err,
              HasSubstr("generated/nested: your own SString is too small"));
  EXPECT_THAT(
      run("next-array", "my.c", "void f(SString w, int* t) { t[1] = w[0]; }").out,
      AllOf(HasSubstr("the judge added `typedef struct"), HasSubstr("copy its definition")));
  EXPECT_THAT(run("next-array", "my.c",
                  right(replaced(fill, "t[0] = 0;", "printf(\"%9999999d\", t[0] = 0);")))
                  .out,
              HasSubstr("remove the print"));
  const auto slow = [&](const std::string& print) {
    put("my.c",
        right(replaced(fill, "t[0] = 0;", print + "for (volatile int i; m > 150;) i = t[0] = 0;")));
    return sh("kmp-judge run next-array my.c --case long-chains --time-limit 0.2").out;
  };
  EXPECT_THAT(slow("printf(\"%99999d\", 0);"),
              AllOf(HasSubstr("TLE"), HasSubstr("remove the print")));
  EXPECT_THAT(slow("puts(\"0\");"), AllOf(HasSubstr("TLE"), Not(HasSubstr("remove the print"))));
}

}  // namespace
