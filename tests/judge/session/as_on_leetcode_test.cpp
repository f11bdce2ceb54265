// LeetCode runs all cases in one process, and builds C++ with the sanitizers.
#include <nlohmann/json.hpp>

#include "support/judging.hpp"

namespace {

using testing::AllOf;

// The body of `int f(int n)`, on line 4 of the file.
std::string method(const std::string& body, const std::string& globals = "") {
  return globals + "\nstruct Solution {\n  int f(int n) {\n" + body + "\n  }\n};\n";
}

class AsOnLeetCode : public Judging {
 protected:
  AsOnLeetCode() {
    add_case("1", "1\n", "1\n");
    add_case("2", "2\n", "2\n");
  }
};
using LanguagesAsOnLeetCode = AsOnLeetCode;

TEST_F(AsOnLeetCode, EachKindOfErrorIsASentenceWithTheUsersLine) {
  for (const auto& [body, kind] :
       Files{{"vector<int> v(n); v[n] = 1; return v[0] + n;",
              "writes outside the bounds of a vector"},
             {"int a[2] = {1, 2}; return a[n + 1];", "index 2 out of bounds"},
             {"return INT_MAX + n - INT_MAX / n;", "signed integer overflow"},
             {"return (1 << 32 * n) + n;", "shift exponent"},
             {"return int(1e30 * n);", "outside the range"},
             {"ListNode* p = n > 5 ? new ListNode : nullptr; return p->val;", "null pointer"},
             {"vector<int> v{n}; int& first = v[0]; v.resize(99); return first;",
              "memory that was freed"},
             {"return vector<int>(n).at(5);", "throws std::out_of_range"}}) {
    const Result result = judge(method(body), "--case 1");
    EXPECT_THAT(result.out, AllOf(HasSubstr("RE on 1: "), HasSubstr(kind), HasSubstr("at my.cpp:4"),
                                  Not(HasSubstr("#0")), Not(HasSubstr("==ERROR"))));
  }
}

TEST_F(AsOnLeetCode, ClangNamesTheLineToo) {
  EXPECT_THAT(judge(method("return vector<int>(n)[n];"), "--case 1 --cxx clang++").out,
              AllOf(HasSubstr("RE on 1: "), HasSubstr("at my.cpp:4")));
}

TEST_F(AsOnLeetCode, AMissingReturnDoesNotCompileUnlessItIsMains) {
  const std::string source = method("if (n < 9) return n;");
  EXPECT_THAT(judge(source).out, AllOf(HasSubstr(" CE"), HasSubstr("no `return`")));
  EXPECT_THAT(judge(source, "--cxx clang++").out, HasSubstr("no `return`"));
  EXPECT_EQ(verdicts(source, "--plain"), "AC AC");
  for (const char* demo : {"int main() { cout << Solution().f(1); }", "void main(void) {}",
                           "auto main(int, char**) -> int { return 0; }"})
    EXPECT_EQ(verdicts(method("return n;") + demo, "--function f"), "AC AC") << demo;
}

TEST_F(AsOnLeetCode, WhatLeetCodeAcceptsPasses) {
  for (const char* body :
       {"return (new ListNode(n, new ListNode))->val;", "return unsigned(n) + UINT_MAX + 1;",
        "function<int(int)> down = [&](int k) { int a[4] = {k}; return k ? down(a[k % 1] - 1) + "
        "a[1] : n; };"
        "return down(100000);",
        "static map<int, int> memo; return memo.emplace(n, n).first->second;"})
    EXPECT_EQ(verdicts(method(body)), "AC AC") << body;
  EXPECT_EQ(verdicts("struct Solution { int sum = 0; int f(int n) { return sum += n; } };"),
            "AC AC");
}

TEST_F(AsOnLeetCode, TheSanitizersOwnMemoryDecidesNoVerdict) {
  const std::string small = "list<char> l(500000, 1); ";  // 16 MiB, and over 30 with the sanitizers
  EXPECT_EQ(verdicts(method(small + "return l.back() * n;"), "--memory-limit 26"), "AC AC");
  EXPECT_EQ(verdicts(method(small + "return l.back() * n;"), "--memory-limit 12"), "MLE MLE");
  EXPECT_EQ(verdicts(method(small + "vector<int> v(n); v[1] = 1; return l.back() * n + v[0];"),
                     "--memory-limit 26"),
            "RE AC");
  EXPECT_EQ(verdicts(method("char* volatile p = new char[1 << 30]; return *p = n;")), "MLE MLE");
  EXPECT_EQ(verdicts(method("return all[n] = n;", "volatile char all[1 << 30];")), "MLE MLE");
  EXPECT_EQ(verdicts(method("for (volatile int k = n; k > 1;); return n;"), "--time-limit 0.2"),
            "AC TLE");
}

TEST_F(AsOnLeetCode, TheRulesSayHowItWasRun) {
  const std::string source =
      method("vector<int> v(n); v[n] = 1; return total += v[0] + n;", "int total;");
  const auto rules = [](const Result& result) {
    return nlohmann::json::parse(result.out)["rules"][0];
  };
  const auto usual = rules(judge(source, "--json")), plain = rules(judge(source, "--json --plain"));
  EXPECT_TRUE(usual["sanitizers"] == true && usual["shared_process"] == true);
  EXPECT_TRUE(plain["sanitizers"] == false && plain["shared_process"] == false);
  EXPECT_THAT(usual["text"].get<std::string>(),
              AllOf(HasSubstr("built with the"), HasSubstr("in one process")));
  EXPECT_THAT(judge(source, "--plain -v").out,
              AllOf(HasSubstr("PASS"), HasSubstr("without sanitizers; each case")));
}

using SystemsAsOnLeetCode = AsOnLeetCode;

TEST_F(SystemsAsOnLeetCode, WhereTheSanitizersDoNotWorkThePlainBuildIsJudged) {
  put("my.cpp", method("return n;"));
  put("cxx",
      "#!/bin/sh\ncase \"$*\" in *-fsanitize*) echo 'cannot find -lasan' >&2; exit 1;; esac\nexec "
      "g++ \"$@\"\n");
  for (const auto& [command, cause] :
       Files{{"chmod +x cxx; kmp-judge run cases my.cpp --cxx ./cxx", "cannot be linked"},
             {"ulimit -v 8000000; kmp-judge run cases my.cpp", "do not start"}})
    EXPECT_THAT(sh(command).out, AllOf(HasSubstr(cause), HasSubstr("built without the sanitizers"),
                                       HasSubstr(" AC "), HasSubstr("NO VERDICT")));
  EXPECT_EQ(sh("ulimit -v 8000000; kmp-judge run cases my.cpp --plain").code, 0);
}

TEST_F(AsOnLeetCode, StateFromAnEarlierCaseIsNamedAndCanBeRepeated) {
  add_case("3", "3\n", "3\n");
  const std::string source =
      method("last = max(last, n); return last == 3 && n == 2 ? 0 : n;", "int last;");
  EXPECT_EQ(verdicts(source), "AC WA AC");
  const std::string report = judge(source).out;
  EXPECT_THAT(report, AllOf(HasSubstr("passes alone, and fails after other cases"),
                            HasSubstr("it returns 0, not 2"),
                            HasSubstr("a global variable, a static variable and a class attribute"),
                            HasSubstr("--case 2 --case 3\n")));
  const size_t start = report.find("rerun: ") + 7;
  EXPECT_EQ(verdicts(sh(report.substr(start, report.find('\n', start) - start) + " --json")),
            "WA AC");
  EXPECT_EQ(verdicts(source, "--case 2"), "AC");
  EXPECT_THAT(judge(method("static int sum; return sum += n;"), "--case 1").out,
              HasSubstr("after a first run of itself"));
}

TEST_F(AsOnLeetCode, EachCaseKeepsItsOwnLimitsInOneProcess) {
  for (int n = 3; n <= 6; ++n) add_case(std::to_string(n), std::to_string(n), std::to_string(n));
  const std::string spin =
      "for (clock_t stop = clock() + CLOCKS_PER_SEC * seconds; clock() < stop;); return n;";
  EXPECT_EQ(verdicts(method("double seconds = 0.1;" + spin), "--time-limit 0.4"),
            "AC AC AC AC AC AC");
  EXPECT_EQ(verdicts(method("static int calls; double seconds = ++calls == 3 ? 1.5 : 0;" + spin),
                     "--time-limit 0.4"),
            "AC AC TLE AC AC AC");
  EXPECT_THAT(
      judge(method("return (new vector<int>(8 << 20, n))->back();"), "--memory-limit 64").out,
      AllOf(HasSubstr(" AC "), HasSubstr("NO VERDICT"), HasSubstr("run in several")));
  EXPECT_EQ(verdicts(method("static int at, a[4]; return a[at++] = n;")), "AC AC AC AC RE AC");
}

TEST_F(AsOnLeetCode, StressFindsBothAndSavesWhatRepeatsThem) {
  sh("cp -R \"$ROOT/problems/leetcode-28\" mine; cp \"$ROOT\"/problems/*.hpp .; rm -r mine/data "
     "mine/generators/large.cpp");
  const auto stress = [&](const std::string& body) {
    put("my.cpp", "struct Solution { int strStr(string h, string n) { " + body + " } };");
    return sh("kmp-judge stress mine --solution my.cpp --runs 200 --save").out;
  };
  EXPECT_THAT(
      stress("static map<string, int> memo; return memo.emplace(n, h.find(n)).first->second;"),
      AllOf(HasSubstr("passes alone"), HasSubstr("saved as")));
  EXPECT_THAT(stress("vector<int> next(n.size()); next[1] = 0; return h.find(n) + next[0];"),
              AllOf(HasSubstr("outside the bounds"), HasSubstr("needle = \"a\"\n")));
}

TEST_F(LanguagesAsOnLeetCode, AGlobalKeepsItsValueAndAMemberDoesNot) {
  for (const auto& [file, kept, fresh] : std::vector<std::array<std::string, 3>>{
           {"my.py",
            "class Solution:\n  all = []\n  def f(self, n): self.all.append(n); return "
            "sum(self.all)",
            "class Solution:\n  sum = 0\n  def f(self, n): self.sum += n; return self.sum"},
           {"my.java",
            "class Solution { static int sum; public int f(int n) { return sum += n; } }",
            "class Solution { int sum; public int f(int n) { return sum += n; } }"},
           {"my.js", "let sum = 0; var f = (n) => sum += n;",
            "class Solution { sum = 0; f(n) { return this.sum += n; } }"},
           {"my.go", "var sum int\nfunc f(n int) int { sum += n; return sum }",
            "type Solution struct { sum int }\nfunc (s *Solution) f(n int) int { s.sum += n; "
            "return s.sum }"}}) {
    put(file, kept);
    EXPECT_EQ(verdicts(sh("kmp-judge run cases --json " + file)), "AC WA") << file;
    EXPECT_EQ(verdicts(sh("kmp-judge run cases --json --plain " + file)), "AC AC") << file;
    put(file, fresh);
    EXPECT_EQ(verdicts(sh("kmp-judge run cases --json " + file)), "AC AC") << file;
  }
}

}  // namespace
