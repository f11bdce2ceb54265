// LeetCode as its pages and its editor plug-ins give it.
#include "support/judging.hpp"

namespace {

std::string solution(const std::string& members) {
  return "class Solution {\n public:\n" + members + "\n};\n";
}

const std::string kFind =
                      solution("int find(string text, string word) { return text.find(word); }"),
                  kFindLast =
                      solution("int find(string text, string word) { return text.rfind(word); }");

class LeetCodeForms : public Judging {
 protected:
  void paste(const std::string& examples) const { put("cases/testcases.txt", examples); }
  std::string refusal(const std::string& source, const std::string& options = "") const {
    const Result result = judge(source, options);
    EXPECT_EQ(result.code, 2) << result;
    EXPECT_LT(result.err.size(), 600U);
    return result.err;
  }
};

TEST_F(LeetCodeForms, EachWayToPasteExamples) {
  for (const char* text :
       {"28. A title\nSome words.\n\nExample 1:\n\nInput: a = \"x, y = \\\"x\", b = \"x\"\nOutput: "
        "0\nExplanation: 7 is later.\n2 lines.\n"
        "Example 2:\u00a0Input: a = \"ab\",\u00a0b = \"c\" Output: -1\n\nConstraints:\n1 <= n\n",
        "示例 1：\n输入：a = “xx”，b = \"x\"\n输出：0\n解释：略\n**示例 2：**\n**输入:** a = \"\", "
        "b = \"c\"\n**输出:** -1\n提示：\n",
        "Input\na =\n\"xx\"\nb =\n\"x\"\nStdout\n5\nOutput\n1\nExpected\n0\nInput\na =\n\"a\"\nb "
        "=\n\"c\"\nOutput\n-1\nExpected\n-1\n",
        "input:\n\"xx\"\n\"x\"\noutput:\n0\n\ninput:\n\"a\"\n\"c\"\noutput:\n-1\n"}) {
    paste(text);
    EXPECT_EQ(verdicts(kFind), "AC AC") << text;
    EXPECT_EQ(verdicts(kFindLast), "WA AC") << text;
  }
  sh("mv cases/testcases.txt mine.txt");
  EXPECT_EQ(verdicts(sh("kmp-judge run --cases mine.txt my.cpp --json --case mine/1")), "WA");
}

TEST_F(LeetCodeForms, APairOfFilesMayHoldThemToo) {
  add_case("1", "Input: a = \"xx\", b = \"x\"\nInput: a = \"a\", b = \"c\"",
           "Output: 0\nExplanation: so\nOutput: -1");
  add_case("2", "\"xx\"\n\"x\"\n\"a\"\n\"c\"\n", "0\n-1\n");
  add_case("3", "a =\n\"xx\"\nb =\n\"x\"\n", "0\n");
  EXPECT_EQ(verdicts(kFind), "AC AC AC AC AC");
  EXPECT_EQ(verdicts(kFindLast), "WA AC WA AC WA");
}

TEST_F(LeetCodeForms, WhatHasNoAnswerOrCannotBeReadNeverPasses) {
  for (const char* text :
       {"\"ax\"\n\"x\"\n\"abcx\"\n\"x\"\n", "input:\n\"abcx\"\n\"x\"\noutput:\n"}) {
    paste(text);
    const Result result = judge(kFind);
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.out,
                testing::AllOf(HasSubstr("output\n      3\n"), HasSubstr("0 accepted")));
    EXPECT_EQ(verdicts(kFind), "");
  }
  paste("Input: a = \"x\", b = \"x\"\nOutput: 0\nInput: a = x, b = \"x\"\nOutput: 0\n");
  EXPECT_THAT(refusal(kFind), HasSubstr("testcases.txt:3: this is not a value"));
  paste("Input: a = \"x\", b = \"x\"\nOutput: 0\nImput: a = \"y\", b = \"x\"\nOutput: 0\n");
  EXPECT_THAT(refusal(kFind), HasSubstr("testcases.txt:3: this line looks like values"));
}

TEST_F(LeetCodeForms, NoExampleIsDroppedAndProseMayShowValues) {
  const std::string first = "Example 1:\nInput: a = \"x\", b = \"x\"\nOutput: 0\n";
  for (const auto& [rest, line] :
       Files{{"\nExample 2:\n(an image)\n", ":5: this heading"},
             {"Example 2:\n" + first, ":4: this heading"},
             {"Note: so.\n\"y\"\n\"x\"\n", ":5: this line"},
             {"Explanation: so.\nGiven a = \"y\", b = \"x\"\nReturn 5\n", ":5: this line"},
             {"解释：略\n输人：a = \"y\"\n", ":5: this line"}}) {
    paste(first + rest);
    EXPECT_THAT(refusal(kFind), HasSubstr("testcases.txt" + line));
  }
  paste("28. A title\n1.2K\n512\nInput is given.\n" + first +
        "Explanation: the steps are\n[1,2]\na = \"x\", b = \"x\"\nCase 1: it is "
        "first.\nConstraints:\nn == a.length\n");
  EXPECT_EQ(verdicts(kFind), "AC");
  paste("Case 1\nCase 2\nInput\na =\n\"x\"\nb =\n\"x\"\nOutput\n0\nExpected\n0\n");
  EXPECT_THAT(judge(kFind).out,
              testing::AllOf(HasSubstr("PASS"), HasSubstr("only one of its cases")));
}

TEST_F(LeetCodeForms, TheMethodIsFoundByItsDeclaration) {
  add_case("1", "3\n", "6\n");
  for (const char* members :
       {"int add(int a, int& twice) { return twice = a + a; } int twice(int a) { int b; return "
        "add(a, b); }",
        "static bool less(int a, int b) { return a < b; } int twice(int a) { return max(a, 2 * a, "
        "less); }",
        "function<int(int)> f; struct In { int g(int) { return 0; } }; Solution() : f{} {} int "
        "twice(int a, int by = 2) { return a * by; }",
        "int twice(int a, int b) { return a + b; } int twice(int a) { return twice(a, a); }",
        "#if 0\nint old(int a) { return 0; }\n#endif\nint twice(int a) { return 2 * a; }"}) {
    EXPECT_EQ(verdicts(solution(members) + "#ifdef LOCAL\nint main() {}\n#endif\n"), "AC")
        << members;
  }
  EXPECT_THAT(
      judge(
          solution("int same(int a) { return a; } int twice(int a) { return 2 * this->same(a); }"))
          .out,
      HasSubstr("called twice"));
  for (const char* body : {"int twice = 2 * a; return twice;", "vector<int> twice(a); return 6;",
                           "auto twice = [](int) { return 6; }; return twice(a);"}) {
    EXPECT_THAT(refusal(solution("int slow(int a) { " + std::string(body) +
                                 " } int twice(int a) { return 0; }")),
                HasSubstr("slow or twice"));
  }
  EXPECT_THAT(judge(solution("int twice(int a) { return 2 * a; }") + "int main() {}").out,
              HasSubstr("--function"));
}

TEST_F(LeetCodeForms, AToleranceIsShownInTheRules) {
  add_case("1", "3\n", "6\n");
  EXPECT_THAT(judge(solution("int f(int n) { return 7; }"), "--tolerance 0.5").out,
              HasSubstr("what f returns is compared as LeetCode values within 0.5\nPASS"));
}

TEST_F(LeetCodeForms, ValuesKeepTheirLetterCaseButNotTheirEscapes) {
  put("cases/problem.yaml", "name: Any\n");
  add_case("1", "\"a\"\n", "\"A\"\n");
  add_case("2", "\"中/\"\n", "\"\\u4e2d\\/\"\n");
  EXPECT_EQ(verdicts(solution("string same(string s) { return s; }")), "WA AC");
}

TEST_F(LeetCodeForms, APlugInsFileIsCutAtItsMarkersAndMayDefineNodes) {
  paste("Input: root = [1,null,2], head = [5]\nOutput: 7\n");
  const auto file = [](const std::string& body) {
    return "#include \"LC_IO.h\"\n// @lc code=start\n" +
           solution("int sum(TreeNode* t, ListNode* l) { " + body + " }") +
           "// @lc code=end\nint main() { broken }\n";
  };
  EXPECT_EQ(verdicts(file("return t->right->val + l->val;")), "AC");
  EXPECT_EQ(verdicts(file("return t->val + l->val;")), "WA");
  EXPECT_THAT(judge(file("oops;")).out, HasSubstr("my.cpp:5:"));
  EXPECT_EQ(verdicts("struct TreeNode { int val; TreeNode *left, *right; TreeNode(int x) : val(x) "
                     "{} };\nclass ListNode { public: int val; ListNode* next; };\n" +
                     solution("int sum(TreeNode* t, ListNode* l) { return t->right->val + l->val + "
                              "!!t->left + !!l->next; }")),
            "AC");
}

TEST_F(LeetCodeForms, DesignProblems) {
  paste(
      "Input\n[\"Tally\", \"add\", \"add\", \"total\", \"seen\"]\n[[[1, 2]], [4], [1, \"],\"], [], "
      "[]]\nOutput\n[null, null, null, 10, [1, 2]]\n\nExplanation\nTally t = new Tally();\n");
  const auto tally = [](const std::string& start) {
    return "struct Node {}; class Tally { vector<int>& first; int sum; public: Tally(vector<int>& "
           "given) : first(given), sum(" +
           start +
           ") {} void walk(Node*) {} void add(int n) { sum += n; } void add(int n, string s) { sum "
           "+= n + s.size(); } int total() const { return sum; }"
           " vector<int> seen() { return first; } };";
  };
  EXPECT_EQ(verdicts(tally("3")), "AC");
  EXPECT_EQ(verdicts(tally("3"), "--std c++11"), "AC");
  EXPECT_EQ(verdicts(tally("0")), "WA");
  EXPECT_THAT(judge("class Other {};").out, HasSubstr("no `class Tally`"));
}

TEST_F(LeetCodeForms, AnswersInPlace) {
  const std::string
      right = solution(
          "int drop(vector<int>& v, int x) { return remove(v.begin(), v.end(), x) - v.begin(); }"),
      lazy = solution(
          "int drop(vector<int>& v, int x) { return v.size() - count(v.begin(), v.end(), x); }");
  add_case("1", "nums = [3,1,2], val = 3\n", "2, nums = [1,2,_]\n");
  add_case("2", "[3,1,2]\n3\n", "2, nums = [1,2]\n");
  add_case("3", "[3,1,2]\n3\n", "[1,2]\n");
  add_case("4", "[3,1,2]\n3\n", "2, nums = [2,1,_]\n");
  EXPECT_EQ(verdicts(right), "AC AC AC WA");
  EXPECT_EQ(verdicts(right, "--any-order"), "AC AC AC AC");
  EXPECT_EQ(verdicts(lazy, "--any-order"), "WA WA WA WA");
  EXPECT_THAT(judge(right).out, Not(HasSubstr("not checked")));
  add_case("5", "[3,1,2]\n3\n", "2\n");
  EXPECT_THAT(judge(right).out, HasSubstr("changed `v`, which the answer does not mention"));
}

TEST_F(LeetCodeForms, AnyOrderComparesMultisets) {
  const std::string same =
      solution("vector<vector<int>> same(vector<vector<int>> v) { return v; }");
  add_case("1", "[[1,2],[3]]\n", "[[3],[1,2]]\n");
  add_case("2", "[[1,2],[3]]\n", "[[3],[2,1]]\n");
  add_case("3", "[[1],[1],[2]]\n", "[[1],[2],[2]]\n");
  const auto plain = entries(judge(same, "--json"));
  EXPECT_THAT(plain.at(0).reason, testing::EndsWith("add --any-order"));
  EXPECT_THAT(plain.at(0).reason, HasSubstr("needs a checker"));
  EXPECT_THAT(plain.at(1).reason, testing::EndsWith("add --any-order=deep"));
  EXPECT_THAT(plain.at(2).reason, Not(HasSubstr("order")));
  EXPECT_EQ(verdicts(same, "--any-order"), "AC WA WA");
  EXPECT_THAT(judge(same, "--any-order=deep").out, HasSubstr("--any-order=deep --case 3"));
  put("cases/problem.yaml", "any_order: deep\n");
  EXPECT_EQ(verdicts(same), "AC AC WA");
}

TEST_F(LeetCodeForms, WhatIsUnsupportedIsNamed) {
  paste("Input: root = [1,2], p = 2\nOutput: 1\n");
  EXPECT_THAT(refusal(solution("int f(Node* root, int p) { return root->val; }")),
              HasSubstr("the type Node"));
  EXPECT_THAT(refusal(solution("int f(TreeNode* root, TreeNode* p) { return 1; }")),
              HasSubstr("node given by its value"));
  EXPECT_THAT(refusal(solution("int f(ListNode* head) { return 1; }")),
              HasSubstr("hidden argument"));
  EXPECT_THAT(refusal(solution("int f(ListNode* head) { return guess(1); }")),
              HasSubstr("hidden argument"));
  EXPECT_THAT(judge("int f(vector<int>& v, int p) { return 1; }").out,
              HasSubstr("no `class Solution`"));
  EXPECT_THAT(judge(solution("int g(vector<int> v, int p) { return 1; }"), "--function f").out,
              HasSubstr("no public method f; it has g"));
  const Result lambda = judge(
      solution("int f(vector<int> v, int p) { return [](this auto&& self) { return 1; }(); }"),
      "--std c++17 --cxx 'g++ -pedantic-errors'");  // or g++ 14 takes it as an extension
  EXPECT_THAT(lambda.err, testing::AllOf(HasSubstr("clang++ 18"), HasSubstr("--cxx")));
  put("my.c", "int f(int* v, int size, int p) { return 1; }");
  EXPECT_THAT(sh("kmp-judge run cases my.c").err,
              HasSubstr("is C, and LeetCode's form works only in"));
}

}  // namespace
