// Searches that print, take a table, or return a bool.
#include "support/study.hpp"

namespace {

TEST_F(Study, ASearchThatPrintsMustPrintEveryMatch) {
  const auto printing = [&](const std::string& after) {
    return study("my.c", right(fill + "void show(char* s, char* p, int* t) {" + sizes +
                               loop("printf(\"found at %d.\", start);" + after) + "}"));
  };
  EXPECT_THAT(printing("").out, HasSubstr("right, and finds every match"));
  EXPECT_THAT(printing("k = 0").out, HasSubstr("\"aa\" in \"aaa\" gives [0], not [0,1]"));
  const Result first_only = printing("return");
  EXPECT_EQ(first_only.code, 2);
  EXPECT_THAT(first_only.out,
              AllOf(HasSubstr("gives [1], not [1,4]"), HasSubstr("wrapper strStr")));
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
      "f(table of make, text, pattern)");
  EXPECT_THAT(run("leetcode-28", "my.c", "bool f(char* s, char* p) { return strstr(s, p); }").out,
              AllOf(HasSubstr("no index was checked"), HasSubstr("PASS")));
  // LeetCode's own method must give an index.
  EXPECT_EQ(
      run("leetcode-28", "my.c", "bool strStr(char* s, char* p) { return strstr(s, p); }").code, 2);
}

TEST_F(LanguagesStudy, ASearchMayPrintAndTakeATable) {
  const std::string called = "f(text, pattern, table of ";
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
      replaced("function f(s, p, next) { const t = next, n = s.length, m = p.length;" +
                   loop("console.log('at', start)") + "}",
               "int ", "let "),
      called);
  expect_search_called(
      "find-all", "my.py",
      "def make(p, t):\n  for i in range(1, len(p)):\n    k = t[i - 1]\n"
      "    LOOP k and p[i] != p[k]: k = t[k - 1]\n    t[i] = k + (p[i] == p[k])\n",
      "def f(text, pattern, lps):\n  t, k = lps, 0\n  for i, c in enumerate(text):\n"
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

}  // namespace
