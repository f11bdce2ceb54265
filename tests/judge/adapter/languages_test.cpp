// LeetCode's form in Java, JavaScript and Go.
#include "base/strings.hpp"
#include "support/leetcode.hpp"

namespace {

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
         "/** @return {void} */ var f = function(nums) { ~nums|[...nums]~.sort(function(a, b) { "
         "return a - b; }); };",
         "func f(nums []int) { sort.Ints(~nums|nums[1:]~) }"});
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
            class Solution { public int last(String a) { return 7; }
              @Deprecated int first(String text, String word) { return at(text, word) ~|+ 1~; }
              static int at(String s, String p) { return s.indexOf(p); } }
            // @lc code=end
         )",
         R"(this is not JavaScript
            // @lc code=start
            function last(a) { return 7 }
            const at = (s, p) => s.indexOf(p)
            let first = (text, word) => at(text, word) ~|+ 1~
            // @lc code=end
         )",
         R"(package main
            import "github.com/elsewhere/tools"
            // @lc code=begin
            func last(a string) int { return 7 }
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
              const find = (h, n) => h.indexOf(n); console.log(~find(h, n)|0~);)"},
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
  for (const auto& [file, source] : Files{
           {"my.java",
            "class Solution { public int f(int[] a) { "
            "for (long t = System.nanoTime(); System.nanoTime() - t < ~0|9e8~;); return a[0]; } }"},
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

}  // namespace
