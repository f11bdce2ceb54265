// A student's code that the judge cannot call as it is, and the wrapper that it asks for.
#include <regex>

#include "support/study.hpp"

namespace {

TEST_F(Study, ASearchThatNeedsAGlobalTableIsNeitherWrongNorRight) {
  const std::string source = right("int t[10001];" + fill + "int kmp(char* s, char* p) {" + sizes +
                                   loop("return start") + "return -1; }\n");
  const Result result = study("my.c", source);
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.out, AllOf(HasSubstr("fill  right"), HasSubstr("a call of fill first"),
                                HasSubstr("int strStr("), Not(HasSubstr("wrong"))));
  EXPECT_THAT(run("leetcode-28", "my.c", source, "--function kmp").out, HasSubstr(" WA on "));
}

TEST_F(Study, ACountOrALostBraceGetsNoWrongAnswer) {
  const std::string counts = right(fill) + "int f(char* p, char* s) {" + sizes +
                             "int t[m], count = 0; fill(p, t);" + loop("count += start >= 0") +
                             "return count; }";
  for (const std::string& source : {right(counts), wrong(counts)})
    EXPECT_THAT(run("leetcode-28", "my.c", source).err,
                HasSubstr("f returns the number of matches."));
  EXPECT_THAT(study("my.c", "void f(char* p, int* t) { for (;;) { t[0] = 0; }").out,
              HasSubstr("my.c has a { that is never closed"));
}

TEST_F(LanguagesStudy, ASearchWithAnotherResultForNoMatchGetsAWrapper) {
  const std::string said = "kmp does not return -1 if there is no match",
                    length = replaced(fill + first, "return -1", "return n");
  for (const auto& [file, source] : Files{
           {"my.c", right(length)},
           {"my.c", wrong(length)},
           {"my.py", "def kmp(s, p):\n  if p in s: return s.find(p)\n"},
           {"my.py", "def kmp(pattern, text): return pattern in text and text.find(pattern)\n"}}) {
    const Result result = run("leetcode-28", file, source);
    EXPECT_EQ(result.code, 2) << source;
    EXPECT_THAT(result.err, AllOf(HasSubstr(said), HasSubstr("strStr(")));
    EXPECT_THAT(run("leetcode-28", file, source, "--function kmp").out, HasSubstr(" WA on "));
  }
  // A right search beside it does not hide it, and 0 for no match is a bug.
  const Result result = study(
      "my.py", "def kmp(s, p):\n  if p in s: return s.find(p)\ndef f(s, p): return s.find(p)");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.out, HasSubstr(said));
  EXPECT_THAT(run("leetcode-28", "my.py", "def kmp(s, p): return max(s.find(p), 0)").out,
              HasSubstr("it returns 0, not -1"));
}

TEST_F(Study, OneAndZeroStandForTrueAndFalse) {
  const std::string source = replaced(replaced(fill + first, "return start", "return start >= 0"),
                                      "return -1", "return 0");
  EXPECT_THAT(run("leetcode-28", "my.c", right(source)).out,
              AllOf(HasSubstr("no index was checked"), HasSubstr("PASS")));
  EXPECT_THAT(study("my.c", wrong(source)).out, HasSubstr("gives true, not false"));
  EXPECT_THAT(run("leetcode-28", "my.c", right(replaced(source, "int kmp", "int strStr"))).out,
              HasSubstr(" WA on "));
}

// LeetCode would run the demonstration of its own template.
TEST_F(LanguagesStudy, TheDemonstrationBesideAWrapperIsNotRun) {
  const std::string demonstration = "document.write(strStr('a', 'a'));\n";
  EXPECT_THAT(
      run("leetcode-28", "my.js",
          demonstration + "function strStr(text, pattern) { return text.indexOf(pattern); }")
          .out,
      AllOf(HasSubstr("left out the demonstration on line 1"), HasSubstr("PASS")));
  EXPECT_THAT(run("leetcode-28", "my.js",
                  "var strStr = (haystack, needle) => haystack.indexOf(needle);\n" + demonstration)
                  .out,
              HasSubstr("document is not defined"));
}

// Each source is refused. The wrapper that is printed then gets its line from the manual.
TEST_F(LanguagesStudy, TheManualsLinesCompleteThePrintedWrappers) {
  const std::string page = slurp(root() / "docs/functions.md");
  const std::regex row(R"(` \| `([^`]*;)` \|)");
  std::sregex_iterator line(page.begin(), page.end(), row);
  const std::string over_nx = replaced(kTable, "t[", "nx[");
  for (const auto& [problem, file, source] : std::vector<std::array<std::string, 3>>{
           {"next-array", "my.cpp",
            "int nx[999]; void build(string p) { int m = p.size();" + over_nx + "}"},
           {"leetcode-28", "my.cpp",
            "int t[10001]; void build(string p) { int m = p.size();" + kTable +
                "} int kmp(string s, string p) { int n = s.size(), m = p.size();" +
                loop("return start") + "return -1; }"},
           {"next-array", "my.cpp",
            "char p[999]; int nx[999], m; void build() { for (int i = 2, k = 0; i <= m; nx[i++] = "
            "k) {"
            "LOOP (k && p[i] != p[k + 1]) k = nx[k]; k += p[i] == p[k + 1]; } }"},
           {"leetcode-28", "my.java",
            "public class Finder { char[] p; Finder(String word) { p = word.toCharArray(); }"
            "int search(String text) { char[] s = text.toCharArray(); int n = s.length, m = "
            "p.length; int[] t = new int[m];" +
                search("return start") + "return -1; } }"},
           {"leetcode-28", "my.cpp",
            "int Index_KMP(SString S, SString T) { char *s = S.ch + 1, *p = T.ch + 1; int n = "
            "S.length, m = T.length, t[m];" +
                search("return start + 1") + "return 0; }"}}) {
    const Result refused = run(problem, file, right(source));
    ASSERT_EQ(refused.code, 2) << refused;
    ASSERT_NE(line, std::sregex_iterator());
    const std::string wrapper =
        replaced(refused.err.substr(refused.err.find("\n\n")), "return ...;", (line++)->str(1));
    EXPECT_EQ(run(problem, file, right(source) + wrapper).code, 0) << wrapper;
    EXPECT_THAT(run(problem, file, wrong(source) + wrapper).out, HasSubstr(" WA on ")) << wrapper;
  }
}

TEST_F(LanguagesStudy, AWrapperIsInTheStudentsLanguageAndIsCalledEvenInAProgram) {
  for (
      const auto& [file, source, program, line] : std::vector<std::array<std::string, 4>>{
          {"my.py", "def at(s, p, a, b, c, d): return s.find(p)\ndef bad(s, p, a, b, c, d): pass\n",
           "def other(s, p): return 7\nx = input().split()[5]\n", "at(text, pattern, 0, 0, 0, 0)"},
          {"my.js", "const at = (s, p, a, b, c, d) => s.indexOf(p);\n",
           "const x = require('fs').readFileSync(0, 'utf8').split('?')[5].trim();\n",
           "at(text, pattern)"},
          {"my.go", "func at(s, p string, x float64) int { return strings.Index(s, p) }\n",
           "func main() { var x int; fmt.Scan(&x) }\n", "at(text, pattern, 0)"},
          {"my.c",
           "long at(char* s, char* p, double x) { return strstr(s, p) ? strstr(s, p) - s : -1; }\n",
           "int other(char* s, char* p) { return 7; }\nint main() { getchar(); }\n",
           "at(text, pattern, 0)"}}) {
    const std::string refusal = run("leetcode-28", file, source).err;
    ASSERT_THAT(refusal, HasSubstr("It has at(")) << file;
    const Result result =
        run("leetcode-28", file,
            source + program + replaced(refusal.substr(refusal.find("\n\n")), "...", line));
    EXPECT_EQ(result.code, 0) << file << result;
  }
}

TEST_F(Study, AProgramWithAnotherFormatIsToldSo) {
  const auto judged = [&](const std::string& problem, const std::string& body) {
    put("my.c", right(fill) + program("char s[99], p[99]; int t[99], count = 0;" + body));
    return sh("kmp-judge run " + problem + " my.c --case sample/1");
  };
  EXPECT_THAT(
      judged("next-array", "scanf(\"%s\", p); puts(\"0\");").out,
      testing::ContainsRegex("^note [^\n]*another format[^\n]*--function fill[^\n]*does not pass"));
  EXPECT_THAT(judged("find-all",
                     "scanf(\"%s%s\", s, p); for (char* at = s; (at = strstr(at, p)); ++at) "
                     "++count; printf(\"%d\", count);")
                  .out,
              HasSubstr("passes the samples of cses-1753, so"));
  // This demonstration prints the answer of that sample by chance.
  const std::string answer =
      judge::split(slurp(root() / "problems/cses-1753/data/sample/1.ans"))[0];
  EXPECT_THAT(study("my.c", program("puts(\"" + answer + "\");")).out,
              AllOf(HasSubstr("int strStr("), Not(HasSubstr("cses-1753"))));
  EXPECT_THAT(judged("find-all", "puts(\"demo\");").err,
              HasSubstr("\n\nint* findAll(char* text, char* pattern, int* count) {"));
  EXPECT_THAT(run("next-array", "my.cpp", "for (int i = 0; i < m; i++) { t[i] = 0; }").err,
              AllOf(HasSubstr("nextArray"), Not(HasSubstr("It has"))));
}

}  // namespace
