// What the judge says when a LeetCode solution in Java, JavaScript or Go is wrong or unclear.
#include "base/strings.hpp"
#include "support/leetcode.hpp"

namespace {

TEST_F(LanguagesOnLeetCode, ErrorsPointAtTheUsersLine) {
  put("my/testcases.txt", "Input: nums = [1]\nOutput: 1\n");
  for (const auto& [file, source] :
       Files{{"my/a.java",
              "class Solution {\n  public int f(int[] nums) {\n    return ~nums[1]|nums +~;\n  "
              "}\n}\n"},
             {"my/a.js", "var f = function(nums) {\n\n  return ~nums[1].x|nums +~;\n};\n"},
             {"my/a.go",
              "func f(nums []int) int {\n\tsort.Ints(nums)\n\treturn ~nums[1]|num~\n}\n"}}) {
    for (const bool broken : {false, true}) {
      const Result result = run(file, with(source, broken));
      EXPECT_THAT(result.out, testing::AllOf(HasSubstr(broken ? " CE" : " RE"),
                                             HasSubstr(file.substr(3) + ":3")));
    }
  }
}

TEST_F(LanguagesOnLeetCode, WhatIsUnsupportedOrUnclearIsNamed) {
  put("testcases.txt", "Input: root = [1,2], k = 1\nOutput: 1\n");
  const std::tuple<const char*, const char*, const char*> rows[] = {
      {"a.cpp", "class Solution { public: int f(Street* s, int k) { return s->size(); } };",
       "the type Street"},
      {"a.java", "class Solution { public int f(Node root, int k) { return 1; } }",
       "the type Node"},
      {"a.go", "func f(root *Node, k int) int { return 1 }", "the type Node"},
      {"a.js", "/** @param {_Node} root */ var f = function(root, k) { return 1; };",
       "the type _Node"},
      {"a.js", "var f = function(root, k) { return root.left ? 2 : 1; };", "JSDoc"},
      {"a.js", "var f = function(nums, k) { return _.min(nums); };", "LeetCode's libraries"},
      {"a.go", "func f(root, k *TreeNode) int { return 1 }", "given by its value"},
      {"a.java", "class Solution { public int f(ListNode head) { return 1; } }", "hidden argument"},
      {"a.js", "var f = function(head) { return 1; };", "hidden argument"},
      {"a.go", "func f(a []int, b int) int { return 1 }\nfunc g(a []int, b int) int { return 2 }",
       "--function"},
      {"a.rs", "impl Solution { pub fn f(a: Vec<i32>, k: i32) -> i32 { 1 } }", "is Rust"}};
  for (const auto& [file, source, cause] : rows) {
    const Result result = run(file, source);
    EXPECT_EQ(result.code, 2) << result;
    EXPECT_THAT(result.out + result.err, HasSubstr(cause));
  }
}

TEST_F(LanguagesOnLeetCode, WhatOnlyPrintsLikeTheAnswerFails) {
  put("testcases.txt", "Input: n = 1\nOutput: [1]\n");
  EXPECT_EQ(verdicts(run("my.js", "var f = (n) => ({val: 1});", "--json")), "RE");
  put("testcases.txt", "Input: n = 55296\nOutput: \"?\"\n");  // half of a surrogate pair
  EXPECT_EQ(verdicts(run("my.java", "class Solution { public char f(int n) { return (char) n; } }",
                         "--json")),
            "WA");
}

TEST_F(LanguagesOnLeetCode, ExamplesThatCannotBeReadAreAnError) {
  for (const char* text : {"", "Input: a = oops\nOutput: 1\n"}) {
    put("testcases.txt", text);
    const Result result = run("my.js", "var f = (a) => 1;");
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("testcases.txt"));
  }
}

TEST_F(LanguagesOnLeetCode, TheGuidesSolutionPassesAndABugInItShrinks) {
  for (const std::string name : {"solution.py", "solution.java", "solution.js", "solution.go"}) {
    const std::string source = slurp(root() / "problems/leetcode-28/attachments" / name);
    const Result result = run(name, source, "leetcode-28");
    EXPECT_EQ(result.code, 0) << result;
    put(name, judge::replaced(judge::replaced(source, "prefix[j - 1]", "0"), "prefix[j-1]", "0"));
    EXPECT_THAT(
        sh("kmp-judge stress leetcode-28 --solution " + name).out,
        testing::ContainsRegex("input\n +haystack = \"[abc]{4,6}\"\n +needle = \"[abc]{3,4}\"\n"));
  }
}

TEST_F(LanguagesOnLeetCode, EachStarterFailsUntilItsFunctionIsWritten) {
  const std::string loop =
      "for (int i = 1, j = 0; i < pattern.length(); ++i) {"
      "while (j > 0 && AT(i) != AT(j)) j = next[j - 1]; if (AT(i) == AT(j)) ++j; next[i] = j; }";
  const std::string indexed =
      judge::replaced(judge::replaced(loop, "AT(i)", "pattern[i]"), "AT(j)", "pattern[j]");
  for (const auto& [name, body] :
       Files{{"my.cpp", indexed},
             {"my.java", judge::replaced(loop, "AT", "pattern.charAt")},
             {"my.js",
              judge::replaced(judge::replaced(indexed, "int ", "let "), "length()", "length")},
             {"my.py",
              "next = [max(k for k in range(i) if pattern[:k] == pattern[i - k:i]) "
              "for i in range(1, len(pattern) + 1)]; "},
             {"my.go",
              "for i := range next { for k := 1; k <= i; k++ {"
              "if pattern[:k] == pattern[i+1-k:i+1] { next[i] = k } } }; "}}) {
    const std::string starter = slurp(root() / "problems/next-array/attachments" / name);
    const std::string problem = "next-array --case every-short-pattern";
    EXPECT_THAT(run(name, starter, problem).out, HasSubstr("should be")) << name;
    const Result result =
        run(name, judge::replaced(starter, "return next", body + "return next"), problem);
    EXPECT_EQ(result.code, 0) << result;
  }
}

}  // namespace
