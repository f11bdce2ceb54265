// Bugs that only a long or a rare input shows, in solutions as people type them.
#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

const std::string kTyped = R"(#include <bits/stdc++.h>
using namespace std;
using Table = vector<int>;
int step(const string& p, const Table& t, int j, char c, int most) {
  for (int falls = 0; j > 0 && c != p[j]; ++falls) j = falls < most ? t[j - 1] : 0;
  return j + (c == p[j]);
}
Table table(const string& p) {
  Table t(p.size());
  for (size_t i = 1; i < p.size(); ++i) t[i] = step(p, t, t[i - 1], p[i], INT_MAX /* table */);
  return t;
}
int first(const string& s, const string& p) {
  const Table t = table(p);
  for (int i = 0, j = 0; i < s.size(); ++i) {
    j = step(p, t, j, s[i], INT_MAX /* search */);
    if (j == p.size()) return i + 1 - j;
  }
  return -1;
}
unsigned long long hash_of(const string& s) { unsigned long long h = 0; for (char c : s) h = h * 131 + c; return h; }
)";

const std::map<std::string, std::string> kAround{
    {"leetcode-28",
     "class Solution { public: int strStr(string s, string p) { return first(s, p); } };"},
    {"leetcode-459",
     "class Solution { public: bool repeatedSubstringPattern(string s) { int n = s.size(), k = "
     "table(s).back(); return k && n % (n - k) == 0; } };"},
    {"leetcode-214",
     "class Solution { public: string shortestPalindrome(string s) { Table t = table(s); string "
     "r(s.rbegin(), s.rend()); int j = 0; "
     "for (char c : r) j = step(s, t, j, c, INT_MAX); return r.substr(0, s.size() - j) + s; } };"},
    {"cses-1733",
     "int main() { string s; cin >> s; Table t = table(s); for (int k = s.size(); k > 0; k = t[k - "
     "1]) printf(\"%d \", int(s.size()) - t[k - 1]); }"}};

struct Bug {
  std::string right, wrong, problems;
};

const std::vector<Bug> kBugs{
    {"? t[j - 1]", "? j - 1", "leetcode-28 leetcode-459 cses-1733"},
    {"INT_MAX /* table */", "100", "leetcode-28 leetcode-459 cses-1733"},
    {"INT_MAX /* search */", "100", "leetcode-28"},
    {"Table = vector<int>", "Table = vector<unsigned char>",
     "leetcode-28 leetcode-459 leetcode-214 cses-1733"},
    {"return first(s, p)", "return hash_of(s) == hash_of(p) ? 0 : first(s, p)", "leetcode-28"},
    {"return k &&",
     "return (n > 1 && hash_of(s.substr(0, n / 2)) == hash_of(s.substr(n / 2))) || k &&",
     "leetcode-459"},
    {"int j = 0; for", "if (hash_of(r) == hash_of(s)) return s; int j = 0; for", "leetcode-214"}};

using ProblemsWithRareBugs = Judging;

TEST_F(ProblemsWithRareBugs, TheShippedCasesCatchThem) {
  for (const auto& [problem, around] : kAround) {
    const auto run = [&, name = problem](const std::string& source) {
      put("my.cpp", source);
      return verdicts(sh("kmp-judge run --json my.cpp " + name));
    };
    EXPECT_THAT(run(kTyped + around), testing::MatchesRegex("(AC ?)+")) << problem;
    for (const Bug& bug : kBugs) {
      if (!judge::is_among(problem, bug.problems)) continue;
      EXPECT_THAT(run(judge::replaced(kTyped + around, bug.right, bug.wrong)), HasSubstr("WA"))
          << problem << ": " << bug.wrong;
    }
  }
}

// Each is right if BOUND is large, and no small input shows the difference.
TEST_F(ProblemsWithRareBugs, AFixedBoundIsCaught) {
  for (const auto& [problem, bound, methods] : std::vector<std::array<std::string, 3>>{
           {"leetcode-459", "2000",
            "bool repeatedSubstringPattern(string s) { int n = s.size(); for (int k = 2; k <= n; "
            "++k) if (n % k == 0 && (k < BOUND || k == n) && s.substr(n / k) == s.substr(0, n - n "
            "/ k)) return true; return false; }"},
           {"leetcode-686", "20000",
            "int repeatedStringMatch(string a, string b) { int n = a.size(), k = b.size() / n + 2; "
            "string t; while (k-- && t.size() + n <= BOUND) t += a; int at = t.find(b); return at "
            "< 0 ? -1 : (at + b.size() + n - 1) / n; }"},
           {"leetcode-686", "1000",
            "int repeatedStringMatch(string a, string b) { int n = a.size(), k = b.size() / n + 2; "
            "string t; for (k = n > 1 ? min(k, BOUND) : k; k--;) t += a; int at = t.find(b); "
            "return at < 0 ? -1 : (at + b.size() + n - 1) / n; }"},
           {"leetcode-572", "1500",
            "bool same(TreeNode* a, TreeNode* b) { return a && b ? a->val == b->val && "
            "same(a->left, b->left) && same(a->right, b->right) : a == b; } bool in(TreeNode* a, "
            "TreeNode* b, int depth) { return a && depth < BOUND && (same(a, b) || in(a->left, b, "
            "depth + 1) || in(a->right, b, depth + 1)); } bool isSubtree(TreeNode* a, TreeNode* b) "
            "{ return in(a, b, 0); }"}}) {
    for (const std::string& used : {bound, std::string("99999")}) {
      put("my.cpp", "class Solution { public: " + judge::replaced(methods, "BOUND", used) + "};");
      const Result result = sh("kmp-judge run " + problem + " my.cpp --plain");
      EXPECT_THAT(result.out, HasSubstr(used == bound ? " WA on generated/" : "PASS")) << methods;
    }
  }
}

TEST_F(ProblemsWithRareBugs, ASmallBoundOnTheRepeatsIsShownOnAShortWord) {
  put("my.cpp", R"(class Solution { public: bool repeatedSubstringPattern(string s) {
    for (int n = s.size(), k = 2; k <= n; ++k)
      if (n % k == 0 && (k < 13 || k == n) && s.substr(n / k) == s.substr(0, n - n / k)) return true;
    return false; } };)");
  EXPECT_THAT(sh("kmp-judge run leetcode-459 my.cpp --plain").out,
              HasSubstr("s = \"ababababababababababababab\""));
}

TEST_F(ProblemsWithRareBugs, ComparingEveryWordAtEveryLetterIsTooSlow) {
  put("my.cpp", R"(class StreamChecker { vector<string> words; string seen; public:
    StreamChecker(vector<string>& given) : words(given) {}
    bool query(char letter) {
      seen += letter;
      for (const string& word : words)
        if (word.size() <= seen.size() && equal(word.rbegin(), word.rend(), seen.rbegin())) return true;
      return false;
    } };)");
  EXPECT_THAT(sh("kmp-judge run leetcode-1032 my.cpp --case near-misses --plain").out,
              HasSubstr("TLE on"));
}

}  // namespace
