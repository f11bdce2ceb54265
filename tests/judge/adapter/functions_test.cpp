// Functions as tutorials print them.
#include "support/functions.hpp"

namespace {

TEST_F(TutorialFunctions, TablesInCpp) {
  check("next-array", "my.cpp",
        "int next[9];\nvector<int> pi(const string& p) { int m = p.size(); "
        "next[0] = 1; vector<int> t(m);" +
            kTable + "return t; }\nvoid main() { clrscr(); }",
        "pi(pattern)");
  check("next-array", "my.cpp",
        "class Solution { void fill(vector<int>& t, const char p[], int m) {" + kTable +
            "} public: int strStr(string a, string b) { return 0; } };",
        "Solution.fill(the table to fill, pattern, the length of pattern)");
  check("next-array", "my.cpp", kTextbook, "get_next(pattern, the table to fill from 1)");
}

TEST_F(TutorialFunctions, SearchesInCpp) {
  check("leetcode-28", "my.cpp",
        "#include <string>\nnamespace text { size_t search(std::string p, "
        "std::string s) { int n = s.size(), m = p.size(); std::vector<int> t(m);" +
            search("return start") + "return std::string::npos; } }\nint main() { for (;;); }",
        "text.search(pattern, text)");
  check("find-all", "my.cpp",
        "vector<int> kmp(char* s, int n, char* p, int m) { vector<int> t(m), all;" +
            search("all.push_back(start)") + "return all; }",
        "kmp(text, the length of text, pattern, the length of pattern)");
}

TEST_F(TutorialFunctions, InC) {
  check("next-array", "my.c", R"(void from_one(char* p, int* next) {
    next[1] = 0;
    for (int i = 1; p[i]; i++) {
      int j = next[i];
      LOOP (j > 0 && p[i - 1] != p[j - 1]) j = next[j];
      next[i + 1] = j + 1;
    } })",
        "from_one(pattern, the table to fill from 1)");
  check(
      "next-array", "my.c",
      "int* build(const char* p) { int m = strlen(p), *t = malloc(m * 4);" + kTable + "return t; }",
      "build(pattern)");
  check("next-array", "my.c",
        "#define MAXLEN 255\ntypedef struct { char ch[MAXLEN]; int length; } "
        "SString;\n" +
            kTextbook,
        "get_next(pattern, the table to fill from 1)");
  check("leetcode-28", "my.c",
        "int index(char s[], char p[], int n, int m) { int t[m];" + search("return start") +
            "return -1; }\nint main() { printf(\"%d\", index(\"a\", \"a\", 1, 1)); }",
        "index(text, pattern, the length of text, the length of pattern)");
  check("find-all", "my.c",
        "int* all(char* s, char* p, int* size) { int n = strlen(s), m = strlen(p), "
        "t[m], *all = malloc(4 * n); *size = 0;" +
            search("all[(*size)++] = start") + "return all; }",
        "all(text, pattern, the place for the count)");
}

TEST_F(LanguagesTutorialFunctions, InJava) {
  check("next-array", "my.java",
        "import java.util.List;\nprivate void fill(char[] p, int m, int[] t) {" + kTable + "}",
        "Functions.fill(pattern, the length of pattern, the table to fill)");
  check("leetcode-28", "my.java",
        "package demo;\npublic class KMP { static int kmp(String a, String b) { "
        "return kmp(a.toCharArray(), b.toCharArray(), 0); }\nstatic int kmp(char[] p, char[] s, "
        "int unused) {"
        "int n = s.length, m = p.length; int[] t = new int[m];" +
            search("return start") +
            "return -1; }\npublic static void main(String[] words) { System.exit(3); } }",
        "KMP.kmp(pattern, text)");
  check("find-all", "my.java",
        "static List<Integer> all(char[] s, char[] p) { int n = s.length, m = p.length;"
        "int[] t = new int[m]; List<Integer> all = new ArrayList<>();" +
            search("all.add(start)") + "return all; }",
        "Functions.all(text, pattern)");
}

TEST_F(LanguagesTutorialFunctions, InJavaScript) {
  const auto script = [](const std::string& code) { return replaced(code, "int ", "let "); };
  const std::string demo =
      "\nconst got = f('a', 'a');\nif (got.no.such) console.log(1);\nelse throw 1;\n";
  check("next-array", "my.js",
        script("function f(t, p) { const m = p.length;" + kTable + "}") + demo,
        "f(the table to fill, pattern)");
  check("leetcode-28", "my.js",
        script("const NONE = -1;\nconst f = (p, s) => { const n = s.length, "
               "m = p.length, t = [];" +
               search("return start") + "return NONE; };") +
            demo,
        "f(pattern, text)");
  check("find-all", "my.js",
        script("function f(s, n, p, m) { const t = [], all = [];" + search("all.push(start)") +
               "return all; }"),
        "f(text, the length of text, pattern, the length");
}

TEST_F(LanguagesTutorialFunctions, InGo) {
  const std::string table = R"(func fill(t []int, p string) {
    for i, k := 1, 0; i < len(p); i++ {
      LOOP k > 0 && p[i] != p[k] { k = t[k-1] }
      if p[i] == p[k] { k++ }
      t[i] = k } }
    )",
                    all = R"(func all(p string, s []byte) (starts []int) {
    t := make([]int, len(p))
    fill(t, p)
    for i, k := 0, 0; i < len(s); i++ {
      LOOP k > 0 && s[i] != p[k] { k = t[k-1] }
      if s[i] == p[k] { k++ }
      if k == len(p) { starts = append(starts, i-k+1); k = t[k-1] } }
    return }
    func first(s, p string) int { return append(all(p, []byte(s)), -1)[0] }
    func main() { fmt.Println(first("a", "")) })";
  check("next-array", "my.go", table + all, "fill(the table to fill, pattern)");
  check("leetcode-28", "my.go", table + all, "first(text, pattern)");
  check("find-all", "my.go", table + all, "all(pattern, text)");
}

const std::string kPythonTable = R"(def table(p):
    t, k = [0], 0
    for c in p[1:]:
        LOOP k and c != p[k]:
            k = t[k - 1]
        k += c == p[k]
        t.append(k)
    return t
)",
                  kPythonAll = kPythonTable + R"(def every(p, s):
    t, k, starts = table(p), 0, []
    for i, c in enumerate(s):
        LOOP k and c != p[k]:
            k = t[k - 1]
        k += c == p[k]
        if k == len(p):
            starts.append(i - k + 1)
            k = t[k - 1]
    return starts
)";

TEST_F(LanguagesTutorialFunctions, InPython) {
  const std::string demo = "got = table('a')\nwhile got: pass\n";
  check("next-array", "my.py", kPythonAll + demo, "table(pattern)");
  check("next-array", "my.py", R"(    def fill(self, p, m, t):
        for i in range(1, m):
            k = t[i - 1]
            LOOP k and p[i] != p[k]:
                k = t[k - 1]
            t[i] = k + (p[i] == p[k])
)",
        "fill(pattern, the length of pattern, the table to fill)");
  check("find-all", "my.py", kPythonAll + demo, "every(pattern, text)");
  check("leetcode-28", "my.py",
        "NONE = [-1]\n" + kPythonAll + "def first(s, p):\n    return (every(p, s) + NONE)[0]\n",
        "first(text, pattern)");
}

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
  EXPECT_THAT(list.err, HasSubstr("every returns a list. It fits the problem find-all."));
  EXPECT_THAT(run("leetcode-28", "my.js", "const rest = (s, p) => s.replace(p, '');").err,
              HasSubstr("rest returns a string"));
}

TEST_F(TutorialFunctions, WhatIsDoneToATableIsSeenAndNotRead) {
  const std::string fill = "void fill(const char* p, int m, int* t) {" + kTable + "}\n";
  check("next-array", "my.cpp", fill + "void show(string p, int* t) { cout << t[0]; }", "fill(");
  check("next-array", "my.cpp",
        fill + "void f(string p, vector<int>& t) { fill(p.data(), t.size(), t.data()); }",
        "f(pattern, the table to fill)");
  check("next-array", "my.cpp",
        fill + "void f(string p, int*& t) { fill(p.data(), p.size(), t = new int[p.size()]); }",
        "f(pattern, the table to fill)");
  check("next-array", "my.c", fill + "void f(char* p, int* t) { fill(p, strlen(p), t + 1); }",
        "f(pattern, the table to fill from 1)");
  check("next-array", "my.cpp",
        "void f(string p, vector<int>& t) { t.assign(p.size() + 1, 0); for (int i = 1, j = 0; i < "
        "p.size(); t[++i] = ++j) LOOP (j && p[i - 1] != p[j - 1]) j = t[j]; }",
        "f(pattern, the table to fill from 1)");
}

TEST_F(TutorialFunctions, ALoopToTheTablesEndGetsOneEntryForEachLetter) {
  put("my.cpp",
      "void f(const string& p, vector<int>& t) { for (int i = 1, k = 0; i < t.size(); i++) {"
      "while (k && p[i] != p[k]) k = t[k - 1]; if (p[i] == p[k]) t[i] = ++k; } }");
  const Result result = sh("kmp-judge run next-array my.cpp");
  EXPECT_EQ(result.code, 0) << result;
}

TEST_F(TutorialFunctions, AnEntryAfterTheLastLetterIsChecked) {
  const auto judged = [&](const std::string& before, const std::string& after) {
    return run("next-array", "my.cpp",
               "void f(string p, vector<int>& t) { int m = p.size();" + before +
                   replaced(kTable, "LOOP", "while") + after + "}");
  };
  EXPECT_EQ(judged("t.resize(m);", "t.push_back(77);").code, 1);
  EXPECT_EQ(judged("t.assign(m + 1, -1);", "").code, 0);
  EXPECT_EQ(judged("", "t[m] = 0;").code, 0);
  // The shifted table, whose entry m is the longest border of the whole pattern.
  const std::string shift = "for (int i = m; i > 0; --i) t[i] = t[i - 1]; t[0] = -1;";
  EXPECT_EQ(judged("", shift).code, 0);
  EXPECT_EQ(judged("", shift + "t[m] = 0;").code, 1);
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

TEST_F(LanguagesTutorialFunctions, AGlobalThatAFunctionNeedsIsNoDemonstration) {
  for (const auto& [file, source] :
       Files{{"my.py",
              "def one(): return [1]\nONE = one()\nf = lambda s, p: s.find(p) * ONE[0]\ngot = "
              "f('a', 'a')\nwhile 1: print(got)\n"},
             {"my.js",
              "const one = () => [1];\nconst ONE = one();\nconst f = (s, p) => s.indexOf(p) * "
              "ONE[0];\nconst got = f('a', 'a')\nfor (;;) got.x;\n"}})
    EXPECT_THAT(run("leetcode-28", file, source).out,
                testing::AllOf(HasSubstr("PASS"), HasSubstr("demonstration on lines 4, 5")));
}

TEST_F(LanguagesTutorialFunctions, ACrashIsBlamedOnTheFunctionAndNotOnItsShape) {
  for (const auto& [body, error] :
       Files{{"t[0] = p[9]", "IndexError"}, {"t[0] = range(len(p) / 2)", "TypeError"}})
    EXPECT_THAT(run("next-array", "my.py", "def f(p, t):\n  " + body + "\n").out,
                testing::AllOf(HasSubstr("RE on"), HasSubstr(error)));
  check("next-array", "my.py", kPythonTable + "def test(p, t):\n  assert table(p) == t\n",
        "table(pattern)");
  EXPECT_EQ(run("next-array", "my.py", "def f(s, p): return s.find(p)\n").code, 2);
  EXPECT_EQ(run("leetcode-28", "my.py", "def f(p, t):\n  t[0] = 0\n  return t\n").code, 2);
}

TEST_F(LanguagesTutorialFunctions, AWrapperThatCrashesLeavesNoPassForItsHelper) {
  const std::string source =
      replaced(kPythonTable, "LOOP", "while") + "def fill(p, t):\n  t[0] = table(p)[len(p)]\n";
  const Result refused = run("next-array", "my.py", source);
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.err, HasSubstr("table and fill each fit"));
  EXPECT_THAT(run("next-array", "my.py", source, "--function fill").out, HasSubstr("RE on"));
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

TEST_F(TutorialFunctions, AProgramIsToldIfItNeverReadsItsInput) {
  const std::string told = "never read its input";
  EXPECT_THAT(run("leetcode-28", "my.c", program("puts(\"7\");")).out, HasSubstr(told));
  EXPECT_THAT(run("leetcode-28", "my.c", program("if (argc > 9) getchar();")).out, HasSubstr(told));
  // It reads, so it is judged as a program although its function fits.
  const Result reads =
      run("leetcode-28", "my.c",
          "int f(char* s, char* p) { return 0; }\n" + program("getchar(); puts(\"7\");"));
  EXPECT_THAT(reads.out, HasSubstr("actual\n      7\n"));
  EXPECT_THAT(reads.out, Not(HasSubstr(told)));
}

}  // namespace
