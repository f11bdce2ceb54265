// One command for a student's whole file, and its exit code.
#include "support/study.hpp"

namespace {

TEST_F(Study, ItJudgesTheTableAndTheSearchAndNamesTheRest) {
  const std::string source = right(fill) + wrong(first) + "void other(int x) {}\n";
  const Result result = study("my.c", source);
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(
      result.out,
      AllOf(
          testing::StartsWith(
              "table   fill(pattern, table)  right, in the prefix convention: 0 0 1 2 0 for ABABC\n"
              "search  kmp(text, pattern)    wrong: \"aaa\" in \"aabaa\" gives 2, not -1\n"
              "        In every failing input, the search must fall back twice at one letter.\n"
              "        To watch a right KMP on this input: "),
          HasSubstr("Not checked: other.\n")));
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

TEST_F(Study, ARightBruteForceHidesNoWrongSearchOfAnotherShape) {
  const std::string
      brute = "int brute(char* s, char* p) { return strstr(s, p) ? strstr(s, p) - s : -1; }\n",
      kmp = "int kmp(char* s, char* p, int* t) {" + sizes + loop("return start") + "return -1; }\n";
  EXPECT_THAT(run("leetcode-28", "my.c", right(fill) + brute + wrong(kmp)).err,
              HasSubstr("brute and kmp each fit"));
  EXPECT_EQ(study("my.c", right(fill) + brute + wrong(kmp)).code, 1);
  EXPECT_EQ(study("my.c", right(fill + kmp) + brute).code, 0);
  // The judge cannot call this one.
  const Result lost = study("my.c", brute + "int from(char* s, char* p, int pos) { return 7; }");
  EXPECT_EQ(lost.code, 2);
  EXPECT_THAT(lost.out, HasSubstr("may be a search too: from."));
}

TEST_F(Study, NoCaseIsLeftOutForASlowTable) {
  put("my.c",
      right(replaced(fill, "t[0] = 0;", "for (volatile int i; m > 4000;) i = t[0] = 0;") +
            "int kmp(char* s, char* p, int* t) {" + sizes + loop("return start") + "return -1; }"));
  EXPECT_THAT(sh("kmp-judge run leetcode-28 my.c --time-limit 0.2 --case near-miss").out,
              HasSubstr("TLE on generated/near-miss"));
}

// It passes the easy samples, and logs each call that does not end.
TEST_F(Study, AnEndlessSearchIsWaitedForOnlyAFewTimes) {
  const Result result = study("my.c", R"(int f(char* text, char* pattern) {
    if (!strcmp(pattern, "ab") && *text == 'c') return strstr(text, pattern) ? strstr(text, pattern) - text : -1;
    FILE* log = fopen(getenv("LOG"), "a"); fputc('x', log); fclose(log);
    for (volatile int k = 1; k;) k = 1;
    return 0; })",
                              "LOG=$PWD/log taskset -c 0");
  EXPECT_THAT(result.out, AllOf(HasSubstr("wrong: \"a\" in \"a\" does not end"),
                                HasSubstr("It was at my.c:4")));
  EXPECT_LE(slurp(here / "log").size(), 3u);
}

TEST_F(Study, NoNameAndNoMeaningIsBentToMakeCodePass) {
  const std::string from_one = "int f(string p, string s) { int at = s.find(p); return ",
                    said = "every index is exactly one too high";
  for (const auto& [source, shown] :
       Files{{"int f(string haystack, string needle) { return needle.find(haystack); }",
              "gives -1, not 2"},
             {"int f(string a, string subStr) { return subStr.find(a); }", "gives -1, not 2"},
             {from_one + "at + 1; }", said},
             {from_one + "at < 0 ? -1 : at + 1; }", said},
             {from_one + "at < 0 ? s.size() : at; }", "gives 4, not -1"},
             {from_one + "at >= 0; }", "gives 1, not 2"},
             // Its letters count from 1.
             {right(fill) + "void f(char* p, int* t) { fill(p + 1, t + 1); }", "\"abac\" gives"}}) {
    const Result result = study("my.cpp", source);
    EXPECT_EQ(result.code, 2) << source << result;
    EXPECT_THAT(result.out, AllOf(HasSubstr("unconfirmed: "), HasSubstr(shown)));
    EXPECT_EQ(judge::contains(result.out, said), shown == said);
  }
  EXPECT_THAT(run("leetcode-28", "my.cpp", from_one + "at + 1; }", "--function f").out,
              AllOf(HasSubstr(said), HasSubstr("FAIL:")));
}

TEST_F(Study, ANameWithNextvalIsBelieved) {
  const std::string code = R"((char* p, int* t) { t[0] = -1;
    for (int i = 0, k = -1; p[i + 1];) if (k < 0 || p[i] == p[k]) ++i, ++k, t[i] = ENTRY; else k = t[k]; })";
  EXPECT_EQ(study("my.c", "void get_next" + replaced(code, "ENTRY", "k")).code, 0);
  EXPECT_EQ(
      study("my.c", "void getNextVal" + replaced(code, "ENTRY", "p[i] == p[k] ? t[k] : k")).code,
      0);
  // It is wrong even as the helper of a right search.
  const Result result = study("my.c", "void get_nextval" + replaced(code, "ENTRY", "k") +
                                          "int f(char* s, char* p) { int t[10001]; get_nextval(p, "
                                          "t); return strstr(s, p) ? strstr(s, p) - s : -1; }");
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, HasSubstr("it must give a nextval table"));
}

TEST_F(Study, ExitCodeZeroMeansThatTheFileIsRight) {
  const std::string
      table = right(fill),
      helper = "bool same(char* a, char* b) { return *a == *b; }\n",
      brute =
          "int f(char* s, char* p) { same(s, p); return strstr(s, p) ? strstr(s, p) - s : -1; }\n",
      demonstration = "int main() { int t[9]; fill(\"ab\", t); }";
  for (const auto& [source, code] : std::vector<std::pair<std::string, int>>{
           {table, 0},
           {table + demonstration, 2},
           {table + "void scan(void) {}", 2},
           {table + "void second(char* p, int* t) { t[0] = 9; }", 2},
           {table + right(first) + demonstration, 0},
           {helper + brute, 0},
           {helper + replaced(brute, "same(s, p);", ""), 2},
           {table + wrong(first) +
                "int* nextArray(char* p) { static int t[250]; fill(p, t); return t; }",
            2},
           {wrong(fill) +
                "int strStr(char* s, char* p) { return strstr(s, p) ? strstr(s, p) - s : -1; }",
            0},
           // This is no wrapper, since its signature does not fit.
           {wrong(fill) + "int strStr(char* s, char* p, int* t) { return strstr(s, p) ? strstr(s, "
                          "p) - s : -1; }",
            1}})
    EXPECT_EQ(study("my.c", source).code, code) << source;
}

TEST_F(LanguagesStudy, ASearchInAScriptsOwnStatementsIsNotChecked) {
  const std::string table =
      "def f(p):\n  return [max(k for k in range(n) if p[:k] == p[n - k:n]) for n in range(1, "
      "len(p) + 1)] if len(p) < 14 else g(p)\n"
      "def g(p):\n  t = [0]\n  for c in p[1:]:\n    k = t[-1]\n    while k and c != p[k]: k = t[k "
      "- 1]\n    t.append(k + (c == p[k]))\n  return t\n";
  EXPECT_EQ(study("my.py", table + "print(f('abab'))\n").code, 0);
  const Result result =
      study("my.py", table + "for i, k in enumerate(f('a#aa')):\n  if k: print(i)\n");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.out, HasSubstr("Not checked: main."));
}

}  // namespace
