// What is taken from a LeetCode source, and what is said about its result.
#include "support/judging.hpp"

namespace {

using testing::AllOf;

class LeetCodeSources : public Judging {
 protected:
  Result run(const std::string& file, const std::string& source,
             const std::string& more = "") const {
    put(file, source);
    return sh("kmp-judge run " + file + " " + more);
  }
  std::string verdicts_of(const std::string& file, const std::string& source) const {
    return verdicts(run(file, source, "--json"));
  }
  void paste(const std::string& input, const std::string& output) const {
    put("testcases.txt", "Input: " + input + "\nOutput: " + output + "\n");
  }
};
using LanguagesLeetCodeSources = LeetCodeSources;

TEST_F(LeetCodeSources, AFailureIsShownWithTheParametersNames) {
  put("1.in", "\"aaabaabb\"\n\"ab\"\n");
  put("1.out", "2\n");
  EXPECT_THAT(
      run("my.cpp", "struct Solution { int f(string haystack, string needle) { return 5; } };").out,
      HasSubstr("WA on 1: it returns 5, not 2\n    input\n      haystack = \"aaabaabb\"\n"
                "      needle = \"ab\"\n"));
  sh("rm 1.in 1.out");
  paste("[\"Box\",\"get\",\"get\"]\n[[],[1],[2]]", "[null,1,2]");
  EXPECT_THAT(run("my.cpp", "struct Box { int get(int) { return 1; } };").out,
              HasSubstr("call 3, get, returns 1, not 2"));
}

TEST_F(LeetCodeSources, AnArgumentThatStaysAsItWasIsNamed) {
  paste("nums = [0,4]", "[4,0]");
  EXPECT_THAT(run("my.cpp", "struct Solution { void f(vector<int>& v) {} };").out,
              AllOf(HasSubstr("left `nums` unchanged"), Not(HasSubstr("--any-order")),
                    HasSubstr("what f leaves in its first argument")));
}

TEST_F(LeetCodeSources, TheRulesGiveTheToleranceOfFractions) {
  paste("n = 100000", "100000.50000");
  put("my.cpp", "struct Solution { double f(int n) { return n; } };");
  EXPECT_THAT(sh("kmp-judge run my.cpp --verbose").out,
              HasSubstr("an absolute or relative error of 1e-5\nPASS"));
}

TEST_F(LeetCodeSources, AToleranceSeesEveryDigit) {
  paste("n = 3", "0.333333333333");
  const auto divides = [&](const std::string& type) {
    return run("my.cpp", "struct Solution { " + type + " f(int n) { return 1.0 / n; } };",
               "--tolerance 1e-9");
  };
  EXPECT_EQ(divides("double").code, 0);
  EXPECT_THAT(divides("float").out, HasSubstr("it returns 0.33333334"));
}

TEST_F(LanguagesLeetCodeSources, WhatTheLanguagesOwnRulesSayAboutAMethod) {
  paste("nums = [2,1]", "[1,2]");
  EXPECT_EQ(verdicts_of("my.js", "var f = function(a) {\n if (!a) return\n a.sort()\n}"), "AC");
  EXPECT_EQ(verdicts_of("my.py", "class Solution:\n  f = lambda _, a: sorted(a)"), "AC");
  EXPECT_EQ(run("my.py", "class Solution:\n  f = staticmethod(sorted)", "--function f").code, 0);
  paste("nums = [1]", "[1,1]");
  EXPECT_EQ(verdicts_of("my.js", "var f = (a) => a.push(...a);"), "WA");
}

TEST_F(LeetCodeSources, LeadingZerosAreRefused) {
  const std::string same = "struct Solution { vector<int> f(vector<int> v) { return v; } };";
  for (const auto& [input, output] : Files{{"v = [1,0011]", "[1,11]"}, {"v = [-11]", "[-011]"}}) {
    paste(input, output);
    EXPECT_THAT(run("my.cpp", same).err, HasSubstr("leading zeros"));
  }
  paste("v = [0,+10,-0]", "[0,10,0]");
  EXPECT_EQ(verdicts_of("my.cpp", same), "AC");
}

TEST_F(LeetCodeSources, EachPlugInsMarkersCutTheFile) {
  paste("n = 1", "2");
  for (const auto& [start, end] :
       Files{{"// @leet start\n", "// @leet end\n"},
             {"//leetcode submit region begin(Prohibit modification and deletion)\n",
              "//leetcode submit region end(Prohibit modification and deletion)\n"}}) {
    const auto file = [&, &start = start, &end = end](const std::string& value) {
      return "// @leet imports start\nint two() { return 2; }\n// @leet imports end\n" + start +
             "struct Solution { int f(int) { return " + value + "; } };\n" + end + "broken\n";
    };
    EXPECT_EQ(verdicts_of("my.cpp", file("2")), "AC");
    EXPECT_THAT(run("my.cpp", file("two()")).out,
                AllOf(HasSubstr(" CE"), HasSubstr("markers was dropped")));
    EXPECT_THAT(run("my.cpp", start).err, HasSubstr("lacks its"));
  }
}

TEST_F(LeetCodeSources, AShiftOpensNoTemplate) {
  paste("n = 1", "true");
  EXPECT_EQ(verdicts_of("my.cpp",
                        "struct Solution { bitset<1 << 4> none() { return {}; }\n"
                        "array<int, 1 <= 2> one() { return {1}; }\n"
                        "bool f(int n, int most = 1 << 9, int least = 0) { return none().none() && "
                        "one()[0]; } };"),
            "AC");
}

TEST_F(LanguagesLeetCodeSources, ANestedNodeClassIsNamed) {
  paste("root = [1]", "1");
  for (const auto& [file, source] :
       Files{{"my.java",
              "class Solution { static class TreeNode { int val; TreeNode left, right; "
              "TreeNode(int v) { val = v; } }"
              "public int f(TreeNode root) { return root.val; } }"},
             {"my.cpp",
              "struct Solution { struct ListNode { int val; ListNode* next; };"
              "int f(ListNode* head) { return head->val; } };"}})
    EXPECT_THAT(run(file, source).out, HasSubstr("Node that is nested in Solution")) << file;
}

TEST_F(LanguagesLeetCodeSources, PythonIsHeldToWhatItDeclares) {
  const auto method = [](const std::string& rest) {
    return "class Solution:\n  def f" + rest + "\n";
  };
  paste("nums = [2,1]", "[1,2]");
  EXPECT_THAT(run("my.py", method("(self, nums): nums.sort()")).out,
              HasSubstr("in `nums` was taken as the answer"));
  EXPECT_THAT(run("my.py", method("(self, nums) -> List[int]: return {1, 2}")).out,
              HasSubstr("RE on testcases/1: a set"));
  EXPECT_THAT(run("my.py", method("(self, nums): return deque([1, 2])")).out,
              AllOf(HasSubstr("a deque was returned"), HasSubstr("NO VERDICT")));
  EXPECT_EQ(
      verdicts_of("my.py",
                  method("(self, nums) -> List[int]:\n    nums[:] = {}, 0.5\n    return [1, 2]")),
      "AC");
  EXPECT_EQ(
      verdicts_of("my.py", method("(self, head):\n    ':type head: ListNode\\n:rtype: ListNode'\n"
                                  "    return ListNode(head.next.val, ListNode(head.val))")),
      "AC");
  const std::string marked =
      "# @lc code=start\n" + method("(self, nums): return order(nums)") + "# @lc code=end\n";
  EXPECT_THAT(run("my.py", "order = sorted\n# @lc app=leetcode id=1 lang=python3\n" + marked).out,
              HasSubstr("markers was dropped"));
  EXPECT_THAT(run("my.py", "# @lc app=leetcode id=1 lang=python\n" + marked).err,
              HasSubstr("Python 2"));
}

TEST_F(LanguagesLeetCodeSources, JavaHasPairAndTextBlocks) {
  paste("n = 1", "true");
  const std::string solution = R"(class Solution { String text = """
      a \""" { b
      """;
    public boolean f(int n) { return Set.of(new Pair<>(n, "a")).contains(new Pair<>(1, "a")); } })";
  EXPECT_EQ(verdicts_of("my.java", solution), "AC");
  EXPECT_EQ(verdicts_of("my.java", "import javafx.util.Pair;" + solution), "AC");
  EXPECT_EQ(verdicts_of("my.java", "record Pair<A, B>(A a, B b) {}" + solution), "AC");
  const Result newer = run(
      "my.java", "class Solution { public boolean f(int n) { return List.of(true).getLast(); } }");
  EXPECT_THAT(newer.out, testing::AnyOf(HasSubstr("PASS"), HasSubstr("LeetCode has a newer JDK")));
}

TEST_F(LanguagesLeetCodeSources, JsDocBelongsToTheFunctionThatItFits) {
  paste("root = [1,null,2]", "2");
  for (const std::string name : {"root", "tree"}) {
    EXPECT_EQ(verdicts_of("my.js",
                          "/** @param {TreeNode} root\n @return {number} */\n"
                          "function depth(node) { return node ? 1 + depth(node.right) : 0; }\n"
                          "var f = function(" +
                              name + ") { return depth(" + name + "); };"),
              "AC");
  }
  paste("nums = [1,2]", "[2,1]");
  const std::string helper =
      "/** @param {number[]} nums\n @return {void} */\nfunction turn(nums) { ";
  EXPECT_EQ(
      verdicts_of(
          "my.js",
          helper + "return [...nums].reverse(); }\nvar f = function(nums) { return turn(nums); };"),
      "WA");
  EXPECT_EQ(verdicts_of("my.js", helper + "nums.reverse(); }\nvar f = function(nums) { const c = "
                                          "[...nums]; turn(c); return c; };"),
            "AC");
}

TEST_F(LanguagesLeetCodeSources, ATemplateHoldsCode) {
  paste("nums = [1,2]", "\"3\"");
  EXPECT_EQ(
      verdicts_of(
          "my.js",
          "var f = function(nums) { `${nums.map(x => { return `(${x}\\`}`; })}`; return '3'; };"),
      "AC");
  EXPECT_EQ(
      verdicts_of(
          "my.js",
          "function sum(list) { return '3'; }\nvar f = function(a) { return `${sum(a)}!`; };"),
      "WA");
}

TEST_F(LanguagesLeetCodeSources, ACycleIsNamedAndASharedSubtreeIsNone) {
  paste("root = [1,2]", "[1,2,2]");
  for (const auto& [file, source] :
       Files{{"my.cpp",
              "struct Solution { TreeNode* f(TreeNode* t) { t->right = t->left; @t->left->left = "
              "t;@ return t; } };"},
             {"my.py",
              "class Solution:\n  def f(self, t: TreeNode): t.right = t.left; @t.left.left = t; "
              "@return t"},
             {"my.java",
              "class Solution { public TreeNode f(TreeNode t) { t.right = t.left; @t.left.left = "
              "t;@ return t; } }"},
             {"my.js",
              "/** @param {TreeNode} t */ var f = function(t) { t.right = t.left; @t.left.left = "
              "t;@ return t; };"},
             {"my.go",
              "func f(t *TreeNode) *TreeNode { t.Right = t.Left; @t.Left.Left = t;@ return t }"}}) {
    const size_t stop = source.rfind('@'), start = source.rfind('@', stop - 1);
    EXPECT_EQ(verdicts_of(file, std::string(source).erase(start, stop + 1 - start)), "AC") << file;
    EXPECT_THAT(run(file, std::string(source).erase(stop, 1).erase(start, 1)).out,
                HasSubstr("the tree has a cycle"))
        << file;
  }
}

}  // namespace
