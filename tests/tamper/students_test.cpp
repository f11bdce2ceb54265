// Plants a bug in a student's right file. `study` must then never exit with 0.
#include "tamper/tampering.hpp"

namespace {

using judge::replaced;

// Each is planted by the variable BUG, so that a file is compiled once. The first is no bug.
const judge::Strings kPlantedBugs = judge::split(
    "none table-if table-zero table-step table-short search-if search-zero skips-first skips-last "
    "one-too-high long-pattern");

// With a pattern p of m letters and a table t, and a text s of n letters. These two are C, C++,
// Java and JavaScript, once `int` and `bug` are replaced.
const std::string kBuggyTable = R"(t[0] = 0;
  for (int i = 1, k = 0; i < m; i++) {
    while (k > 0 && p[i] != p[k]) { k = bug(2) ? 0 : bug(3) ? k - 1 : t[k - 1]; if (bug(1)) break; }
    if (p[i] == p[k]) k++;
    t[i] = bug(4) && i + 2 == m ? 0 : bug(10) ? k % 64 : k;
  })",
                  kBuggyLoop = R"(
  for (int i = bug(7) ? 1 : 0, k = 0; i < (bug(8) ? n - 1 : n); i++) {
    while (k > 0 && s[i] != p[k]) { k = bug(6) ? 0 : t[k - 1]; if (bug(5)) break; }
    if (s[i] == p[k]) k++;
    if (k == m) { int start = i - m + (bug(9) ? 2 : 1); k = t[k - 1]; FOUND; }
  })";

struct StudentsFile {
  std::string file, source;
  judge::Strings harmless{};  // bugs that this shape cannot show
};

std::string looping(const std::string& found) { return replaced(kBuggyLoop, "FOUND", found); }

const std::string kInC =
                      "static int bug(int number) { static int planted = -1; if (planted < 0) "
                      "planted = atoi(getenv(\"BUG\")); return planted == number; }\n",
                  kFills = kInC + "void fill(const char* p, int* t) { int m = strlen(p);" +
                           kBuggyTable + "}\n",
                  kLengths = "int n = strlen(s), m = strlen(p);";

const std::vector<StudentsFile> kUsualFiles{
    {"my.c", kFills + "int kmp(char* s, char* p) {" + kLengths + "int t[m]; fill(p, t);" +
                 looping("return start") + "return -1; }"},
    {"my.c", kFills + "void kmp(char* s, char* p, int* t) {" + kLengths +
                 looping("printf(\"at %d\\n\", start)") + "}"}};

std::vector<StudentsFile> other_files() {
  const std::string whole = "int t[m];" + kBuggyTable, sizes = "int n = s.size(), m = p.size();";
  const std::string in_java =
      "static final int PLANTED = Integer.parseInt(System.getenv(\"BUG\"));\nstatic boolean "
      "bug(int number) { return PLANTED == number; }\n";
  return {
      {"my.c", kInC + "int* all(char* s, char* p, int* size) {" + kLengths + whole +
                   "static int found[10000]; *size = 0;" + looping("found[(*size)++] = start") +
                   "return found; }"},
      {"my.c",
       kFills + "bool has(char* s, char* p) {" + kLengths + "int t[m]; fill(p, t);" +
           looping("return start >= 0") + "return false; }",
       {"one-too-high"}},
      {"my.c",
       kInC +
           "typedef struct { char ch[10001]; int length; } SString;\nint Index(SString S, SString "
           "T) { char *s = S.ch + 1, *p = T.ch + 1; int n = S.length, m = T.length;" +
           whole + looping("return start + 1") + "return 0; }"},
      {"my.cpp", kInC +
                     "struct Str { char* data; int size; };\nint f(const Str& a, const Str& b) { "
                     "char *s = b.data, *p = a.data; int n = b.size, m = a.size;" +
                     whole + looping("return start") + "return -1; }"},
      {"my.cpp", kInC + "template <class T> vector<int> all(const T& s, const T& p) {" + sizes +
                     whole + "vector<int> found;" + looping("found.push_back(start)") +
                     "return found; }"},
      {"my.cpp", kInC +
                     "class Solution { void fill(vector<int>& t, string& p) { int m = p.size();" +
                     kBuggyTable + "} public: int strStr(string s, string p) {" + sizes +
                     "vector<int> t(m); fill(t, p);" + looping("return start") + "return -1; } };"},
      {"my.cpp", kInC + "int t[10001]; void build(string p) { int m = p.size();" + kBuggyTable +
                     "} void scan(string s, string p) {" + sizes + looping("cout << start << ' '") +
                     "}\nvoid findAll(string s, string p) { build(p); scan(s, p); }"},
      {"my.java", in_java + "int kmp(char[] s, int n, char[] p, int m) { int[] t = new int[m];" +
                      kBuggyTable + looping("return start") + "return -1; }"},
      {"my.js",
       replaced("const planted = +process.env.BUG;\nconst bug = (n) => planted === n;\nfunction "
                "kmp(a, b) { const s = b, p = a, n = s.length, m = p.length, t = [], found = [];" +
                    kBuggyTable + looping("found.push(start)") +
                    "return found; }\nconsole.log(kmp('a', 'a'));",
                "int ", "let ")},
      {"my.py", R"(import os
BUG = int(os.environ["BUG"])
def table(p):
    t, k = [0] * len(p), 0
    for i in range(1, len(p)):
        while k and p[i] != p[k]:
            k = 0 if BUG == 2 else k - 1 if BUG == 3 else t[k - 1]
            if BUG == 1: break
        k += p[i] == p[k]
        t[i] = 0 if BUG == 4 and i + 2 == len(p) else k % 64 if BUG == 10 else k
    return t
def kmp(s, p):
    t, k = table(p), 0
    for i in range(BUG == 7, len(s) - (BUG == 8)):
        while k and s[i] != p[k]:
            k = 0 if BUG == 6 else t[k - 1]
            if BUG == 5: break
        k += s[i] == p[k]
        if k == len(p): return i - k + 1 + (BUG == 9)
    return -1
)"}};
}

class Students : public Tampering, public testing::WithParamInterface<StudentsFile> {};

TEST_P(Students, NoPlantedBugExitsWithZero) {
  const auto& [file, source, harmless] = GetParam();
  put(file, source);
  for (size_t i = 0; i < kPlantedBugs.size(); ++i) {
    const Result result = sh(fmt::format("BUG={} kmp-judge study {}", i, file));
    SCOPED_TRACE(kPlantedBugs[i] + " in " + source);
    if (i == 0 || judge::has(harmless, kPlantedBugs[i])) {
      expect_pass(result);
    } else {
      EXPECT_NE(result.code, 0) << result;
      EXPECT_THAT(result.out, testing::ContainsRegex("wrong: |unconfirmed: |short input, but"));
    }
  }
}

void PrintTo(const StudentsFile& each, std::ostream* out) { *out << each.file; }

INSTANTIATE_TEST_SUITE_P(Tamper, Students, testing::ValuesIn(kUsualFiles));
INSTANTIATE_TEST_SUITE_P(LanguagesTamper, Students, testing::ValuesIn(other_files()));

}  // namespace
