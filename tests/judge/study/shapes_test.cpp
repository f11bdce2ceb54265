// Functions as tutorials print them.
#include "study/shapes.hpp"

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
        "Solution.fill(table, pattern, len(pattern))");
  check("next-array", "my.cpp", kTextbook, "get_next(pattern, table)");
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
        "kmp(text, len(text), pattern, len(pattern))");
}

TEST_F(TutorialFunctions, TypesAndNamesGiveTheCalls) {
  using namespace judge::study;
  const Tasks tasks{{.loaded = {}, .strings = {"pattern"}, .result = Task::Result::table},
                    {.loaded = {}, .strings = {"text", "pattern"}, .wrapper = "strStr"}};
  for (const auto& [source, wanted] :
       Files{{"int f(string a, string b)", "f(text, pattern) f(pattern, text)"},
             {"int f(string T, string P)", "f(text, pattern)"},
             {"int f(char* needle, int m, char* s, int n)",
              "f(pattern, len(pattern), text, len(text))"},
             {"int f(char* pText, char* pSub, int subLen, int n)",
              "f(text, pattern, len(pattern), len(text))"},
             {"int f(string p, string s, int from = 0)", "f(pattern, text)"},
             {"int strStr(string p, string s)", "strStr(text, pattern)"},
             {"bool strStr(string s, string p)", ""},
             {"int f(string s, string p, int from)", ""},
             {"void f(int* t, const char* text)", "f(table, pattern)"},
             {"void f(string p, vector<int> t)", ""},
             {"void f(string p, const int* t)", ""},
             {"struct S { char ch[9]; int n; }; void f(S& s, char* from)", ""}}) {
    StudentFile file;
    file.declared = judge::adapter::declared_in_cpp(source + " {}");
    judge::Strings calls;
    for (const auto& shape : shapes_in(file, tasks)) calls.push_back(call_shown(file, shape));
    EXPECT_EQ(judge::join(calls, " "), wanted) << source;
  }
}

TEST_F(TutorialFunctions, InC) {
  check(
      "next-array", "my.c",
      "int* build(const char* p) { int m = strlen(p), *t = malloc(m * 4);" + kTable + "return t; }",
      "build(pattern)");
  check("next-array", "my.c",
        "#define MAXLEN 255\ntypedef struct { char ch[MAXLEN]; int length; } "
        "SString;\n" +
            kTextbook,
        "get_next(pattern, table)");
  check("leetcode-28", "my.c",
        "int index(char s[], char p[], int n, int m) { int t[m];" + search("return start") +
            "return -1; }\nint main() { printf(\"%d\", index(\"a\", \"a\", 1, 1)); }",
        "index(text, pattern, len(text), len(pattern))");
  check("find-all", "my.c",
        "int* all(char* s, char* p, int* size) { int n = strlen(s), m = strlen(p), "
        "t[m], *all = malloc(4 * n); *size = 0;" +
            search("all[(*size)++] = start") + "return all; }",
        "all(text, pattern, &count)");
}

TEST_F(LanguagesTutorialFunctions, InJava) {
  check("next-array", "my.java",
        "import java.util.List;\nprivate void fill(char[] p, int m, int[] t) {" + kTable + "}",
        "fill(pattern, len(pattern), table)");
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
        "all(text, pattern)");
}

TEST_F(LanguagesTutorialFunctions, InJavaScript) {
  const auto script = [](const std::string& code) { return replaced(code, "int ", "let "); };
  const std::string demo =
      "\nconst got = f('a', 'a');\nif (got.no.such) console.log(1);\nelse throw 1;\n";
  check("next-array", "my.js",
        script("function f(t, p) { const m = p.length;" + kTable + "}") + demo,
        "f(table, pattern)");
  check("leetcode-28", "my.js",
        script("const NONE = -1;\nconst f = (p, s) => { const n = s.length, "
               "m = p.length, t = [];" +
               search("return start") + "return NONE; };") +
            demo,
        "f(pattern, text)");
  check("find-all", "my.js",
        script("function f(s, n, p, m) { const t = [], all = [];" + search("all.push(start)") +
               "return all; }"),
        "f(text, len(text), pattern, len(pattern))");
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
  check("next-array", "my.go", table + all, "fill(table, pattern)");
  check("leetcode-28", "my.go", table + all, "first(text, pattern)");
  check("find-all", "my.go", table + all, "all(pattern, text)");
}

TEST_F(LanguagesTutorialFunctions, InPython) {
  const std::string demo = "got = table('a')\nprint(got[7])\n";
  check("next-array", "my.py", kPythonAll + demo, "table(pattern)");
  check("next-array", "my.py", R"(    def fill(self, p, m, t):
        for i in range(1, m):
            k = t[i - 1]
            LOOP k and p[i] != p[k]:
                k = t[k - 1]
            t[i] = k + (p[i] == p[k])
)",
        "fill(pattern, len(pattern), table)");
  check("find-all", "my.py", kPythonAll + demo, "every(pattern, text)");
  check("leetcode-28", "my.py",
        "NONE = [-1]\n" + kPythonAll + "def first(s, p):\n    return (every(p, s) + NONE)[0]\n",
        "first(text, pattern)");
}

TEST_F(TutorialFunctions, ATableMayStartInThreeWaysOrBeAllocated) {
  const std::string fill = "void fill(const char* p, int m, int* t) {" + kTable + "}\n";
  check("next-array", "my.cpp",
        fill +
            "void f(string p, vector<int>& t) { vector<char> own(p.begin(), p.end()); "
            "fill(own.data(), t.size(), t.data()); }",
        "f(pattern, table of len(pattern) zeros)");
  check("next-array", "my.cpp",
        fill +
            "void f(string p, vector<int>& t) { int all[250]; fill(p.data(), p.size(), all);"
            "t.insert(t.end(), all, all + p.size()); }",
        "f(pattern, empty table)");
  check("next-array", "my.cpp",
        fill + "void f(string p, int*& t) { fill(p.data(), p.size(), t = new int[p.size()]); }",
        "f(pattern, table)");
}

TEST_F(TutorialFunctions, ATemplateIsCalledLikeAnyOther) {
  for (const char* head :
       {"template <class T> vector<int> f(const T& p) { int m = p.size();",
        "template <typename T = int> vector<T> f(const string& p) { int m = p.size();",
        "template <class T> auto f(const vector<T>& p) { int m = p.size();",
        "template <class T> vector<int> f(const T* p, int m) {"})
    check("next-array", "my.cpp", head + ("vector<int> t(m);" + kTable + "return t; }"),
          "f(pattern");
}

TEST_F(TutorialFunctions, AnyStringStructIsFilled) {
  const auto searching = [](const std::string& type, const std::string& letters,
                            const std::string& size) {
    return fmt::format(
               "int f({0} a, {0} b) {{ const char *s = a{1}, *p = b{1}; int n = a{2}, m = b{2}, "
               "t[m];",
               type, letters, size) +
           search("return start") + "return -1; }";
  };
  check("leetcode-28", "my.c",
        "#define MOST 64\ntypedef struct { char data[MOST]; int length; } SqString;\n" +
            searching("SqString", ".data", ".length"),
        "f(text, pattern)");
  check("leetcode-28", "my.c",
        "struct Heap { int size; char* ch; };\n" + searching("struct Heap*", "->ch", "->size"),
        "f(text, pattern)");
  check(
      "leetcode-28", "my.cpp",
      "typedef char Letter;\nstruct Str { Letter* ch; size_t n = 0; ~Str() { delete[] ch; } };\n" +
          searching("const Str&", ".ch", ".n"),
      "f(text, pattern)");
  EXPECT_THAT(run("leetcode-28", "my.c",
                  "typedef struct { char ch[9]; int length, room; } S;\n" +
                      searching("S", ".ch", ".length"))
                  .err,
              HasSubstr("has no function that fits"));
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
    put("my.cpp", "void f(string p, vector<int>& t) { int m = p.size();" + before +
                      replaced(kTable, "LOOP", "while") + after + "}");
    return sh("kmp-judge run next-array my.cpp --case small-inputs");
  };
  EXPECT_EQ(judged("t.resize(m);", "t.push_back(77);").code, 2);
  EXPECT_EQ(judged("t.assign(m + 1, -1);", "").code, 0);
  EXPECT_EQ(judged("", "t[m] = 0;").code, 0);
  // The shifted table, whose entry m is the longest border of the whole pattern.
  const std::string shift = "for (int i = m; i > 0; --i) t[i] = t[i - 1]; t[0] = -1;";
  EXPECT_EQ(judged("", shift).code, 0);
  EXPECT_EQ(judged("", shift + "t[m] = 0;").code, 2);
  EXPECT_EQ(judged("", shift + "if (t[m] < 2) t[m] = 0;").code, 1);
  // It leaves entry m alone where that takes a second comparison.
  EXPECT_EQ(judged("int unset = t[m];",
                   shift + "if (m > 1 && t[m] && t[m] != t[m - 1] + 1) t[m] = unset;")
                .code,
            1);
}

}  // namespace
