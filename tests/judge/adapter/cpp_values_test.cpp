#include "support/judging.hpp"

namespace {

using LeetCode = Judging;

TEST_F(LeetCode, TakesEveryUsualArgumentType) {
  add_case("1",
           "-9000000000\n2.5\ntrue\n\"x\"\n\"a\\\"\\u4e2d\\ud83d\\ude00 b\"\n[[1, "
           "2],[]]\n[true]\n[1,null,2,3]\n[[4,5],[]]\n",
           "[\"-9000000000\", \"2.500000\", \"x\", \"a\\\"中😀 b\", \"2\", \"3\", \"5\"]\n");
  EXPECT_EQ(verdicts(R"(class Solution { public:
    vector<string> all(long long big, double real, bool yes, char letter, const string& text, vector<vector<int>>& grid,
                       vector<bool> bits, TreeNode* tree, vector<ListNode*>& lists) {
      cout << "not judged" << endl;
      if (!yes || !bits[0] || !grid[1].empty() || lists[1] || !text.contains('b')) return {};
      return {to_string(big), to_string(real), {letter}, text, to_string(grid[0][1]), to_string(tree->right->left->val),
              to_string(lists[0]->next->val)};
    } };)"),
            "AC");
}

TEST_F(LeetCode, PrintsTreesListsAndDoubles) {
  const auto identity = [](const std::string& type) {
    return "class Solution { public: void keep(vector<" + type + ">& values) {} };";
  };
  add_case("1", "[[1,null,2,3,null,null],[]]\n", "[[1,null,2,3],[]]\n");
  EXPECT_EQ(verdicts(identity("TreeNode*")), "AC");
  add_case("1", "[[1,2],[]]\n", "[[1,2],[]]\n");
  EXPECT_EQ(verdicts(identity("ListNode*")), "AC");
  add_case("1", "[0.3333333,2]\n", "[0.333333,2.0]\n");
  add_case("2", "[0.3334]\n", "[0.3333]\n");
  EXPECT_EQ(verdicts(identity("double")), "AC WA");
}

TEST_F(LeetCode, AWholeNumberIsExactUnlessTheMethodReturnsAFloat) {
  add_case("1", "1000001\n", "1000000\n");
  add_case("2", "30\n", "30.00000\n");
  add_case("3", "3\n", "3.000001\n");
  add_case("4", "3\n", "3.001\n");
  const std::string same = " same(int n) { return n; } };";
  EXPECT_EQ(verdicts("struct Solution { int" + same), "WA AC WA WA");
  EXPECT_EQ(verdicts("struct Solution { double" + same), "AC AC AC WA");
  EXPECT_EQ(verdicts("struct Solution { double" + same, "--strict"), "WA AC WA WA");
}

TEST_F(LeetCode, ADeclarationPicksAmongOverloads) {
  put("cases/problem.yaml", "function: int twice(int value)\n");
  add_case("1", "4\n", "8\n");
  EXPECT_EQ(verdicts("class Solution { public: int twice(int a, int b) { return a + b; } int "
                     "twice(int a) { return twice(a, a); } };\n"
                     "int main() { return 1; }"),
            "AC");
}

TEST_F(LeetCode, ABrokenCaseIsNotTheSolutionsFault) {
  int count = 0;
  for (const std::string& input : std::vector<std::string>{"[1", "[3000000000]", "[1]\n2", "\"1\"",
                                                           "", std::string(1000000, '[')}) {
    add_case(std::to_string(++count), input, "1\n");
  }
  add_case("large", "", "1\n");
  fs::resize_file(here / "cases/large.in", 65 << 20);
  const Result result = judge(
      "class Solution { public: int size(vector<int>& list) { return list.size(); } };", "--json");
  EXPECT_EQ(result.code, 2);
  EXPECT_EQ(verdicts(result), "");
  EXPECT_THAT(result.err,
              testing::AllOf(HasSubstr("1.in: argument 1 is not a value"),
                             HasSubstr("2: expected a number"),
                             HasSubstr("6.in: argument 1 is not a value"), HasSubstr("64 MiB")));
}

}  // namespace
