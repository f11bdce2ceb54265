// A student's code that the judge cannot call as it is, and the wrapper that it asks for.
#include <regex>

#include "support/study.hpp"

namespace {

TEST_F(Study, ASearchThatNeedsAGlobalTableIsNeitherWrongNorRight) {
  const std::string source = right("int t[10001];" + fill + "int kmp(char* s, char* p) {" + sizes +
                                   loop("return start") + "return -1; }\n");
  const Result result = study("my.c", source);
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.out, AllOf(HasSubstr("table)  right"), HasSubstr("a call of fill first"),
                                HasSubstr("int strStr("), Not(HasSubstr("wrong"))));
  EXPECT_THAT(run("leetcode-28", "my.c", source).out,
              AllOf(HasSubstr("NO VERDICT"), HasSubstr("a call of fill first")));
  EXPECT_THAT(run("leetcode-28", "my.c", source, "--function kmp").out, HasSubstr(" WA on "));
}

TEST_F(Study, ACountOrALostBraceGetsNoWrongAnswer) {
  const std::string counts = right(fill) + "int f(char* p, char* s) {" + sizes +
                             "int t[m], count = 0; fill(p, t);" + loop("count += start >= 0") +
                             "return count; }";
  for (const std::string& source : {right(counts), wrong(counts)})
    EXPECT_THAT(run("leetcode-28", "my.c", source).err,
                HasSubstr("f(pattern, text) is unconfirmed: \"ab\" in \"ccabc\" gives 1, not 2"));
  EXPECT_THAT(study("my.c", "void f(char* p, int* t) { for (;;) { t[0] = 0; }").out,
              HasSubstr("my.c has a { that is never closed"));
}

TEST_F(LanguagesStudy, ASearchWithAnotherResultForNoMatchGetsAWrapper) {
  const std::string said = R"(is unconfirmed: "ab" in "cccc" gives)",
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
  EXPECT_THAT(result.out, HasSubstr("gives nothing, not -1"));
}

// Each prints the whole pattern too, which is 25 MB on one case.
TEST_F(LanguagesStudy, AWrapperMayPrintItsMatches) {
  for (const auto& [file, source] :
       Files{{"my.c",
              "void findAll(char* s, char* p) { for (char* at = s; (at = strstr(at, p)); at += "
              "at[1] ? STEP : 1) printf(\"%s at %ld\\n\", p, at - s); }"},
             {"my.cpp",
              "void findAll(string s, string p) { for (int i = 0; (i = s.find(p, i)) >= 0; i += "
              "STEP) cout << p << \" at \" << i << endl; }"},
             {"my.java",
              "void findAll(String s, String p) { for (int i = 0; (i = s.indexOf(p, i)) >= 0; i += "
              "STEP) System.out.println(p + \" at \" + i); }"},
             {"my.js",
              "function findAll(s, p) { for (let i = 0; (i = s.indexOf(p, i)) >= 0; i += STEP) "
              "console.log(p, 'at', i); }\nrequire('fs').readFileSync(0);"},
             {"my.py",
              "print(input())\ndef findAll(s, p):\n  i = s.find(p)\n  while i >= 0:\n    print(p, "
              "'at', i)\n    i = s.find(p, i + STEP)\n"},
             {"my.go",
              "func findAll(text, pattern string) { for i := 0; i < len(text); i++ {\nif "
              "strings.HasPrefix(text[i:], pattern) { fmt.Println(pattern, \"at\", i); i += STEP - "
              "1 } } }"}}) {
    const Result result = study(file, replaced(source, "STEP", "1"));
    EXPECT_EQ(result.code, 0) << file << result;
    EXPECT_THAT(study(file, replaced(source, "STEP", "2")).out,
                HasSubstr("wrong: \"a\" in \"aa\" gives [0], not [0,1]"))
        << file;
  }
}

// With the wrapper that is printed, an unconfirmed function gets a verdict, and it passes once its
// bug is fixed.
TEST_F(LanguagesStudy, ThePrintedWrapperWorksAsItIs) {
  const std::string table = replaced(right(kTable), "t[0] = 0;", "t[0] = BUG;");
  for (const auto& [file, source] : Files{
           {"my.c", "void f(const char* p, int m, int t[]) {" + table + "}"},
           {"my.c",
            "int* f(char* p) { int m = strlen(p), *t = malloc(4 * m);" + table + "return t; }"},
           {"my.cpp",
            "struct K { void f(string& p, vector<size_t>& t) { int m = p.size();" + table + "} };"},
           {"my.cpp",
            replaced(right(kTextbook), "next[1] = 0;", "next[1] = 0; next[T.length] = 0;") +
                "\nint g(SString S, SString T, int* next) {"
                "char* at = strstr(S.ch + 1, T.ch + 1); return BUG + (at ? at - S.ch : 0); }"},
           {"my.c",
            "int* f(char* s, char* p, int* size) { int* all = malloc(40000); *size = 0;"
            "for (char* at = s; (at = strstr(at, p)); ++at) all[(*size)++] = at - s + BUG; return "
            "all; }"},
           {"my.java",
            "public class K { private static void f(char[] p, int[] t) { int m = p.length;" +
                table + "} }"},
           {"my.js",
            replaced("function f(p, t) { const m = p.length;" + table + "}", "int ", "let ")},
           {"my.py",
            "def f(self, s, p): return self.g(s).find(p) + BUG\ndef g(self, s, one=1): return s\n"},
           {"my.go",
            "func f(s []byte, p string) int { return bytes.Index(s, []byte(p)) + BUG }"}}) {
    const Result unconfirmed = study(file, replaced(source, "BUG", "7"));
    ASSERT_EQ(unconfirmed.code, 2) << source << unconfirmed;
    const size_t start = unconfirmed.out.find("\n\n");
    const std::string wrapper =
        unconfirmed.out.substr(start, unconfirmed.out.find("\n\n", start + 2) - start);
    EXPECT_EQ(study(file, replaced(source, "BUG", "7") + wrapper).code, 1) << wrapper;
    const Result result = study(file, replaced(source, "BUG", "0") + wrapper);
    EXPECT_EQ(result.code, 0) << wrapper << result;
  }
}

// LeetCode would run the demonstration of its own template.
TEST_F(LanguagesStudy, TheDemonstrationBesideAWrapperDoesNoHarm) {
  const std::string demonstration = "document.write(strStr('a', 'a'));\n";
  EXPECT_THAT(
      run("leetcode-28", "my.js",
          demonstration + "function strStr(text, pattern) { return text.indexOf(pattern); }")
          .out,
      HasSubstr("PASS"));
  EXPECT_THAT(run("leetcode-28", "my.js",
                  "var strStr = (haystack, needle) => haystack.indexOf(needle);\n" + demonstration)
                  .out,
              HasSubstr("document is not defined"));
}

// No source passes without its wrapper, and each has the sizes that textbooks use.
TEST_F(LanguagesStudy, TheManualsWrappersWork) {
  const std::string page = slurp(root() / "docs/functions.md");
  const std::regex row(R"(\| `([^`]*\})` \|)");
  std::sregex_iterator wrapper(page.begin(), page.end(), row);
  const std::string global =
                        "int t[10001]; void build(string p) { int m = p.size();" + kTable + "}",
                    lengths = "int n = s.size(), m = p.size();";
  for (const auto& [file, source] :
       Files{{"my.cpp", "int nx[999]; void build(string p) { int m = p.size();" +
                            replaced(kTable, "t[", "nx[") + "}"},
             {"my.cpp", global + "int kmp(string s, string p) {" + lengths + loop("return start") +
                            "return -1; }"},
             {"my.cpp", global + "void kmp(string s, string p) {" + lengths +
                            loop("cout << start << ' '") + "}"},
             {"my.cpp",
              "char p[256]; int nx[256], m; void build() { for (int i = 2, k = 0; i <= m; nx[i++] "
              "= k) {"
              "LOOP (k && p[i] != p[k + 1]) k = nx[k]; k += p[i] == p[k + 1]; } }"},
             {"my.java",
              "public class Finder { char[] p; Finder(String word) { p = word.toCharArray(); }"
              "int search(String text) { char[] s = text.toCharArray(); int n = s.length, m = "
              "p.length; int[] t = new int[m];" +
                  search("return start") + "return -1; } }"},
             {"my.cpp",
              "struct SString { char ch[256]; int length; };\nint Index_KMP(SString S, SString T, "
              "int pos) { char *s = S.ch + pos, *p = T.ch + 1; int n = "
              "S.length, m = T.length, t[256];" +
                  search("return start + 1") + "return 0; }"}}) {
    EXPECT_EQ(study(file, right(source)).code, 2) << source;
    ASSERT_NE(wrapper, std::sregex_iterator());
    const std::string added = "\n" + (wrapper++)->str(1);
    EXPECT_EQ(study(file, right(source) + added).code, 0) << added;
    EXPECT_EQ(study(file, wrong(source) + added).code, 1) << added;
  }
  EXPECT_EQ(wrapper, std::sregex_iterator());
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

TEST_F(Study, AProgramIsToldTheFormatsAndIsNotTriedOnThem) {
  const std::string reads = program("getchar(); puts(\"2\");"),
                    format = "cses-1753 reads the text and the pattern";
  const Result whole = study("my.c", reads);
  EXPECT_EQ(whole.code, 2);
  EXPECT_THAT(whole.out,
              AllOf(HasSubstr(format), HasSubstr("luogu-p3375 reads"), Not(HasSubstr("wrapper"))));
  EXPECT_THAT(run("leetcode-28", "my.c", reads).out, AllOf(HasSubstr(format), HasSubstr("FAIL:")));
  // It may only wait for a key.
  const Result both = run("leetcode-28", "my.c", right(fill + first) + reads);
  EXPECT_EQ(both.code, 2);
  EXPECT_THAT(both.out, AllOf(HasSubstr("actual\n      2\n"), HasSubstr("add --function kmp")));
  EXPECT_THAT(study("my.c", program("puts(\"2\");")).out,
              AllOf(HasSubstr("int strStr("), Not(HasSubstr(format))));
  EXPECT_THAT(run("find-all", "my.c", program("puts(\"2\");")).err,
              AllOf(HasSubstr("never reads its input"),
                    HasSubstr("\n\nint* findAll(char* text, char* pattern, int* count) {")));
  EXPECT_THAT(run("next-array", "my.cpp", "for (int i = 0; i < m; i++) { t[i] = 0; }").err,
              AllOf(HasSubstr("nextArray"), Not(HasSubstr("It has"))));
}

}  // namespace
