// LeetCode's form in Java, JavaScript and Go.
#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

// In each solution, `RIGHT|WRONG` between two tildes is the place of a bug.
struct Form {
  const char *examples, *java, *javascript, *go;
};

std::string with(const std::string& source, bool bug) {
  const size_t start = source.find('~'), bar = source.find('|', start), stop = source.rfind('~');
  return source.substr(0, start) +
         (bug ? source.substr(bar + 1, stop - bar - 1)
              : source.substr(start + 1, bar - start - 1)) +
         source.substr(stop + 1);
}

class LanguagesOnLeetCode : public Judging {
 protected:
  Result run(const std::string& file, const std::string& source,
             const std::string& more = "") const {
    put(file, source);
    return sh("kmp-judge run " + file + " " + more);
  }

  void check(const Form& form) const {
    put("testcases.txt", form.examples);
    for (const auto& [file, source] :
         Files{{"my.java", form.java}, {"my.js", form.javascript}, {"my.go", form.go}}) {
      const Result right = run(file, with(source, false)),
                   wrong = run(file, with(source, true), "--json");
      EXPECT_EQ(right.code, 0) << right;
      EXPECT_THAT(verdicts(wrong), HasSubstr("WA")) << wrong;
    }
  }
};

TEST_F(LanguagesOnLeetCode, Scalars) {
  check(
      {R"(Input: s = "中\"\\n\n", c = "x", big = -9007199254740, keep = true
            Output: "中\"\\n\nx-9007199254740"
            Input: s = "", c = "\"", big = 0, keep = false
            Output: "")",
       R"(class Solution { public String f(String s, char c, long big, boolean keep) {
              System.out.println("noise"); return keep ? s + c + ~big|(int) big~ : ""; } })",
       R"(const f = (s, c, big, keep) => { console.log(/[{(]/, `}`); return keep ? s + c + ~big|(big >> 0)~ : "" })",
       R"(func f(s string, c byte, big int64, keep bool) (text string) {
              fmt.Println(`}`); if keep { text = s + string(c) + strconv.Itoa(int(~big|int32(big)~)) }; return })"});
}

TEST_F(LanguagesOnLeetCode, Fractions) {
  check({"Input: nums = [1,2,2], by = 0.5\nOutput: [0.83333,2.00000]\n",
         R"(class Solution { public double[] f(int[] nums, double by) {
              return new double[] {Arrays.stream(nums).sum() / ~3.0|3~ * by, 2}; } })",
         "function f(nums, by) { return [nums.reduce((a, b) => a + b) / ~3|3.001~ * by, 2]; }",
         R"(func f(nums []int, by float64) []float64 {
              return []float64{float64(nums[0] + max(nums[1], 0) + nums[2]) / ~3|3.001~ * by, math.Sqrt(4)} })"});
}

TEST_F(LanguagesOnLeetCode, NestedLists) {
  check(
      {R"(Input: grid = [["a","b"],[]], words = [["x,]"],[]]
            Output: [["x,]","ab"],[""]])",
       R"(class Solution { public List<List<String>> f(char[][] grid, List<List<String>> words) {
              List<List<String>> all = new ArrayList<>();
              for (int i = 0; i < ~2|1~; ++i) { all.add(new LinkedList<>(words.get(i))); all.get(i).add(new String(grid[i])); }
              return all; } })",
       R"(var f = function(grid, words) { return words.map((row, i) => [...row, grid[i].join(~""|"-"~)]); };)",
       R"(func f(grid [][]byte, words [][]string) (all [][]string) {
              for i, strings := range words { all = append(all, append(strings, string(grid[~i|i-i~]))) }; return all })"});
}

TEST_F(LanguagesOnLeetCode, Trees) {
  check({"Input: root = [1,null,2,3]\nOutput: [1,2,null,null,3]\nInput: root = []\nOutput: []\n",
         R"(class Solution { public TreeNode f(TreeNode root) {
              return root == null ? null : new TreeNode(root.val, f(root.right), ~f(root.left)|null~); } })",
         R"(/** Definition: function TreeNode(val) { this.val = val } */
            /** @param {TreeNode} root
              * @return {TreeNode} */
            var f = function(root) { return root && new TreeNode(root.val, f(root.right), ~f(root.left)|null~); };)",
         R"(func f(root *TreeNode) *TreeNode {
              if root == nil { return nil }; return &TreeNode{root.Val, f(root.Right), ~f(root.Left)|nil~} })"});
}

TEST_F(LanguagesOnLeetCode, ListsWithTheSolutionsOwnNodeType) {
  check({"Input: lists = [[1,2],[],[3]]\nOutput: [0,3]\n",
         R"(class ListNode { int val; ListNode next; ListNode(int x) { val = x; } }
            class Solution { public ListNode f(ListNode[] lists) {
              ListNode head = new ListNode(0); head.next = lists[~2|0~]; return lists[1] == null ? head : null; } })",
         R"(class ListNode { constructor(val) { this.val = val; this.next = null; } }
            /** @param {ListNode[]} lists @return {ListNode} */
            var f = function(lists) { const head = new ListNode(0); head.next = lists[~2|0~]; return lists[1] ?? head; };)",
         R"(type ListNode struct { Val int; Next *ListNode }
            func f(lists []*ListNode) *ListNode { if lists[1] != nil { return nil }; return &ListNode{0, lists[~2|0~]} })"});
}

TEST_F(LanguagesOnLeetCode, AnswersInPlace) {
  check({"Input: nums = [3,1,2]\nOutput: [1,2,3]\n",
         "class Solution { public void f(int[] nums) { Arrays.sort(~nums|nums.clone()~); } }",
         "var f = function(nums) { ~nums|[...nums]~.sort(function(a, b) { return a - b; }); };",
         "func f(nums []int) { sort.Ints(~nums|nums[1:]~) }"});
  EXPECT_THAT(run("my.js", "function f(nums) { nums.sort(); }").out, HasSubstr("returns nothing"));
  check({"Input: nums = [3,1,2]\nOutput: 2, nums = [2,1,_]\n",
         "class Solution { public int f(int[] nums) { nums[0] = nums[~2|1~]; return 2; } }",
         "var f = function(nums) { nums[0] = nums[~2|1~]; return 2; };",
         "func f(nums []int) int { nums[0] = nums[~2|1~]; return 2 }"});
}

TEST_F(LanguagesOnLeetCode, DesignClasses) {
  const char
      *examples = R"(Input
                            ["Tally","add","total","add","total"]
                            [[[1,2]],["a,b",2],[],["",1],[]]
                            Output
                            [null,null,9,null,9])",
      *java = R"(class Tally { int sum; public Tally(int[] start) { for (int x : start) sum += x; }
                          public void add(String word, int times) { sum ~+=|=~ word.length() * times; }
                          public int total() { return sum; } })",
      *go = R"(type Tally struct { sum int }
                      func Constructor(start []int) Tally { return Tally{start[0] + start[1]} }
                      func (this ~*Tally|Tally~) Add(word string, times int) { this.sum += len(word) * times }
                      func (this *Tally) Total() int { return this.sum })";
  check({examples, java,
         R"(var Tally = function(start) { this.sum = start[0] + start[1]; };
            Tally.prototype.add = function(word, times) { this.sum ~+=|=~ word.length * times; };
            Tally.prototype.total = function() { return this.sum; };)",
         go});
  EXPECT_EQ(run("my.js", R"(class Tally { sum = 3
                              add(word, times) { this.sum += word.length * times }
                              total() { return this.sum } })")
                .code,
            0);
}

TEST_F(LanguagesOnLeetCode, MarkersAndHelpers) {
  check({"Input: text = \"ab\", word = \"b\"\nOutput: 1\n",
         R"(package leetcode; this is not Java
            // @lc code=start
            class Solution { public int last(String a, String b) { return 7; }
              @Deprecated int first(String text, String word) { return at(text, word) ~|+ 1~; }
              static int at(String s, String p) { return s.indexOf(p); } }
            // @lc code=end
         )",
         R"(this is not JavaScript
            // @lc code=start
            function last(a, b) { return 7 }
            const at = (s, p) => s.indexOf(p)
            let first = (text, word) => at(text, word) ~|+ 1~
            // @lc code=end
         )",
         R"(package main
            import "github.com/elsewhere/tools"
            // @lc code=begin
            func last(a, b string) int { return 7 }
            func first(text, word string) int { return at(text, word) ~|+ 1~ }
            func at(s, p string) int { return strings.Index(s, p) }
            // @lc code=end
            func main() { tools.Run() })"});
}

TEST_F(LanguagesOnLeetCode, ADemonstrationDoesNotStopAProblemAndAProgramStaysOne) {
  for (
      const auto& [file, source] : Files{
          {"Solution.java", R"(package kmp; public class Solution {
              public static int strStr(String h, String n) { return h.~indexOf|lastIndexOf~(n); }
              public static void main(String[] args) { System.out.println(strStr("a", "b")); } })"},
          {"my.js", R"(function strStr(h, n) { return h.~indexOf|lastIndexOf~(n); } // already read
              console.log(strStr("a", "b")); module.exports = strStr;)"},
          {"my.go", R"(package kmp
              import "fmt"
              func strStr(h, n string) int { return strings.~Index|LastIndex~(h, n) }
              func main() { fmt.Println(strStr("a", "b")) })"},
          {"program.js",
           R"(const [h, n] = require("fs").readFileSync(0, "utf8").trim().split("\n").map(JSON.parse);
              const strStr = (h, n) => h.indexOf(n); console.log(~strStr(h, n)|0~);)"},
          {"program.go", R"(package main
              import ("fmt"; "strings")
              func find(h, n string) int { return strings.Index(h, n) }
              func main() { var h, n string; fmt.Scanf("%q\n%q", &h, &n); fmt.Println(~find(h, n)|0~) })"}}) {
    const std::string problem = "leetcode-28 --cases \"$ROOT/problems/leetcode-28/data\"";
    const Result right = run(file, with(source, false), problem);
    EXPECT_EQ(right.code, 0) << right;
    EXPECT_THAT(verdicts(run(file, with(source, true), problem + " --json")), HasSubstr("WA"))
        << file;
  }
}

// A limit of 0.05 s is less than any of the drivers needs, and far more than a call that returns.
TEST_F(LanguagesOnLeetCode, OnALargeCaseOnlyTheSolutionsOwnTimeCounts) {
  std::string numbers = "[0";
  for (int i = 0; i < 1500000; ++i) numbers += ",1234567";
  add_case("1", numbers + "]\n", "0\n");
  for (const auto& [file, source] : Files{{"my.java",
                                           "class Solution { public int f(int[] a) throws "
                                           "Exception { Thread.sleep(~0|900~); return a[0]; } }"},
                                          {"my.js",
                                           "function f(a) { for (const stop = Date.now() + "
                                           "~0|900~; Date.now() < stop;); return a[0]; }"},
                                          {"my.go",
                                           "func f(a []int) int { for t := time.Now(); "
                                           "time.Since(t) < ~0|9e8~; {}; return a[0] }"}}) {
    EXPECT_EQ(verdicts(run(file, with(source, false), "cases --json --time-limit 0.05")), "AC")
        << file;
    EXPECT_EQ(verdicts(run(file, with(source, true), "cases --json --time-limit 0.05")), "TLE")
        << file;
  }
}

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
