// What LeetCode supplies in each language, beyond the types of the arguments.
#include "support/judging.hpp"

namespace {

class LanguagesLibraries : public Judging {
 protected:
  std::string judged(const std::string& file, const std::string& source,
                     const std::string& example = "Input: n = 2\nOutput: 2\n") const {
    put_all({{file, source}, {"cases/testcases.txt", example}});
    return sh("kmp-judge run cases " + file).out;
  }
};

TEST_F(LanguagesLibraries, PythonsNodesPrintAsOnLeetCode) {
  EXPECT_THAT(
      judged("my.py",
             "class Solution:\n  def f(self, a: TreeNode, b: ListNode) -> str: return f'{a} {b!r}'",
             "Input: a = [1,2], b = [3]\nOutput: \"TreeNode{val: 1, left: TreeNode{val: 2, left: "
             "None, right: None}, right: None} ListNode{val: 3, next: None}\"\n"),
      HasSubstr("PASS"));
}

TEST_F(LanguagesLibraries, JavaHasLeetCodesImportsAndADoubtForOurs) {
  const std::string start =
                        "class Solution { public int f(int n) { DecimalFormat d; ReentrantLock l; "
                        "PrintWriter w; ",
                    big = start + "return BigInteger.TWO.intValue(); } }";
  EXPECT_THAT(judged("my.java", start + "return new AtomicInteger(n).get(); } }"),
              testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("note"))));
  EXPECT_THAT(judged("my.java", big),
              testing::AllOf(HasSubstr("NO VERDICT"), HasSubstr("add `import java.math")));
  EXPECT_THAT(judged("my.java", "import java.math.BigInteger;" + big), Not(HasSubstr("note")));
}

TEST_F(LanguagesLibraries, GoNamesWhatLeetCodeHasAndThisMachineLacks) {
  EXPECT_THAT(judged("my.go", "func f(n int) int { return treemap.New().Size() }"),
              HasSubstr("emirpasic/gods"));
  EXPECT_THAT(judged("my.go", "func f(n int) (k int) { for range n { k++ }; return }"),
              testing::AnyOf(HasSubstr("PASS"), HasSubstr("LeetCode has a newer Go")));
}

}  // namespace
