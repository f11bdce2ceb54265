// Examples as they come from web pages and from Chinese Windows.
#include "support/judging.hpp"

namespace {

const std::string kLength =
                      "class Solution { public: int f(string s, vector<int> a) {"
                      " return s.size() + accumulate(a.begin(), a.end(), 0); } };",
                  kChinese = "\xD6\xD0\xCE\xC4";  // 中文 in GBK

using Pasted = Judging;

TEST_F(Pasted, ExamplesMayHaveBulletsAndFullWidthSigns) {
  for (const std::string& text : std::vector<std::string>{
           "- Input: s = \"abcdef\", a = [1,-3]\n- Output: 4\n",
           "• **Input:** s = \"abcdef\", a = [1,–3]\n• **Output:** 4\n+ "
           "Explanation: - 5 is wrong\n",
           "示例\u3000１：\n输入：ｓ＝＂中文＂，a = ［１，－３］\n输出：４\n"}) {
    put("cases/testcases.txt", text);
    EXPECT_EQ(verdicts(kLength), "AC") << text;
  }
}

TEST_F(Pasted, ExamplesInGbkAreRefusedUntilTheEncodingIsNamed) {
  put("cases/testcases.txt", "\xCA\xE4\xC8\xEB\xA3\xBAs = \"" + kChinese +
                                 "\", a = [1,-3]\r\n\xCA\xE4\xB3\xF6\xA3\xBA"
                                 "4\r\n");
  const Result refused = judge(kLength);
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.err, testing::AllOf(HasSubstr("not UTF-8"), HasSubstr("--encoding gbk")));
  EXPECT_EQ(verdicts(kLength, "--encoding gbk"), "AC");
}

TEST_F(Pasted, ExamplesMayBeANumberedList) {
  for (const char* text :
       {"1. Input: s = \"ab\", a = [1]\n   Output: 3\n2. Input: s = \"\", a = [2]\n   Output: 3\n",
        "1) **Input:** s = \"ab\", a = [1]\n2) **Output:** 3\n3) Explanation: 1. and 2.\n"
        "10) Input: s = \"\", a = [2]\n11) Output: 3\n",
        "1、输入：s = \"ab\", a = [1]\n输出：3\n2、输入：s = \"\", a = [2]\n输出：3\n",
        // an answer that ends in a point is no list's number
        "Input: s = \"ab\", a = [1] Output: 3. Input: s = \"\", a = [2]\nOutput:\n3.\nNote: "
        "none\n"}) {
    put("cases/testcases.txt", text);
    EXPECT_EQ(verdicts(kLength), "AC WA") << text;
  }
}

TEST_F(Pasted, AListsNumberHidesNoExampleWithDamagedLabels) {
  const std::string first = "1. Input: s = \"ab\", a = [1]\nOutput: 3\nExplanation: so it is\n";
  for (const char* second :
       {"2. s = \"\", a = [2]\n   3\n", "2. Inptu: s = \"\", a = [2]\n3. Ouput: 3\n",
        "2. Inptu: s = \"\", a = [2] Ouput: 3\n", "Inptu: s = \"\", a = [2] Ouput: 3\n"}) {
    put("cases/testcases.txt", first + second);
    const Result result = judge(kLength);
    EXPECT_EQ(result.code, 2) << second;
    EXPECT_THAT(result.err, HasSubstr("testcases.txt:4: this line looks like values")) << second;
  }
  put("cases/testcases.txt", first + "1. Take a = [1].\n2. Inputs: they are short\n");
  EXPECT_EQ(verdicts(kLength), "AC");
}

const std::string kRight = "Input: s = \"ab\", a = [1]\nOutput: 3\n";

TEST_F(Pasted, LabelsMayBeNumberedAndPanelsHaveButtonsAndImages) {
  for (const char* wrong :
       {"Input 2: s = \"\", a = [2]\nOutput 2: 3\n", "输入 #2：s = \"\", a = [2]\n输出 #2：3\n",
        "Explanation: so.\n\nWrong Answer\n49/56 cases passed "
        "(N/A)\nTestcase\n\"\"\n[2]\nAnswer\n2\n"
        "Expected Answer\n3\n",
        "Your Input\n\"\"\n[2]\nOutput (4 ms)\n2\nExpected Answer\n3\nStdout\n",
        "输入\ns =\n\"\"\na =\n[2]\n\n添加到测试用例\n输出\n2\n预期结果\n3\n",
        "Testcase\nTest Result\nInput\nUse Testcase\ns =\n\"\"\na =\n[2]\nOutput\n2\nExpected\n3\n",
        "**Example 2:**\n\n<img alt=\"\" src=\"a.jpg\" />\n![a tree](b.png)\n\n"
        "**Input:** s = \"\", a = [2]\n**Output:** 3\n"}) {
    put("cases/testcases.txt", kRight + wrong);
    EXPECT_EQ(verdicts(kLength), "AC WA") << wrong;
  }
  put("cases/testcases.txt", "Last Executed Input\nUse Testcase\ns =\n\"abcd\"\na =\n[3]\n");
  EXPECT_THAT(judge(kLength).out, HasSubstr("output\n      7\n"));
}

TEST_F(Pasted, AnAnswerIsSetOnce) {
  for (const char* second :
       {"Output: 4\n", "Explanation: so.\nExpected: 3\n", "Then I tried another.\nExpected\n3\n",
        "Expected: 4\nExpected: 3\n"}) {
    put("cases/testcases.txt", kRight + second);
    EXPECT_THAT(judge(kLength).err, HasSubstr("this answer has no `Input:` before it")) << second;
  }
}

TEST_F(Pasted, APanelsOwnOutputIsNoAnswer) {
  for (const char* panel :
       {"Input\ns =\n\"ab\"\na =\n[1]\nOutput\n3\n", "Input\ns = \"ab\"\na = [1]\nOutput\n3\n",
        "Your Input\n\"ab\"\n[1]\nOutput\n3\n"}) {
    put("cases/testcases.txt", panel);
    const Result result = judge(kLength);
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.out, HasSubstr("add `Expected`"));
  }
  put("cases/testcases.txt", "Input: s = \"ab\", a =\n[1]\nOutput: 3\n");
  EXPECT_EQ(judge(kLength).code, 0) << "a statement may break its line there too";
}

TEST_F(Pasted, BareValuesBelowAnExplanationAreAnErrorIfTheyMakeAnExample) {
  for (const char* before :
       {"Explanation: so.\n\n", "Explanation: so.\n", "Explanation:\nAnother:\n"}) {
    put("cases/testcases.txt", kRight + before + "\"\"\n[2]\n7\n");
    EXPECT_THAT(judge(kLength).err, HasSubstr("looks like values of no example")) << before;
  }
  for (const auto& [rest, code] : std::map<std::string, int>{
           {"so.\n\n\"\", [2] -> 7\n", 2},
           {"so.\n\n\"\"\n[2]\n", 2},
           {"The parts are:\n[1]\n[1,2]\n\"a\"\n\nSo it is.\n", 0},
           {"The parts are:\n\n\"a\", [1] -> 2\n\n\"b\", [] -> 1\n", 0},
           {"so.\ns = \"ab\", a = [1] -> 3\nStep 1: s = \"a\", a = [1], score = 1\n", 0}}) {
    put("cases/testcases.txt", kRight + "Explanation: " + rest);
    EXPECT_EQ(judge(kLength).code, code) << rest;
  }
}

TEST_F(Pasted, ALineThatIsNotReadAndCouldHoldACaseIsADoubt) {
  for (const auto& [rest, lines] :
       Files{{"Explanation: so.\n\ns = \"\", a = [2] -> 3\n", "line 5\n"},
             {"Constraints:\n1 <= n <= 9\nAnd this input: \"\" [2],\nhas the **output**: 3.\n",
              "lines 5 to 6\n"}}) {
    put("cases/testcases.txt", kRight + rest);
    const Result result = judge(kLength);
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.out, HasSubstr("not read as an example, on " + lines));
  }
  put("cases/testcases.txt",
      "9. A title\nAdd up a[i] and 1 for each letter.\n\n" + kRight +
          "Explanation:\n\nThe string has 2 letters.\nSo a[0] + 2 is 3.\nAnswer: that sum.\n\n"
          "Also \"\" and [2] give 3, as we swap [2] for [3].\n"
          "With s = \"\" and a = [2], the sum would be 2.\ns = \"ab\" has 2 letters.\n"
          "当 s = \"\"，a = [2] 的时候，结果是 2。\nIt gives this output:\n"
          "Constraints:\n1 <= a.length <= 100\ns has only the letters 'a' to 'z'.\n");
  EXPECT_THAT(judge(kLength).out, testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("note"))));
}

TEST_F(Pasted, EveryInputLabelStartsAnExampleOrIsAnError) {
  const std::string wrong = " s = \"\", a = [2] Output: 3\n";
  for (const std::string label :
       {"**Input**:", "Input 2:", "__Input__:", "<b>Input</b>:", "`Input`：",
        "INPUT :", "【输入】：", "<strong>Input:</strong>"}) {
    for (const std::string before : {"Explanation: It is so. ", "\nNote: ", "Explanation: so.\n"}) {
      put("cases/testcases.txt", kRight + before + label + wrong);
      const Result result = judge(kLength, "--json");
      EXPECT_TRUE(verdicts(result) == "AC WA" ||
                  (result.code == 2 && result.err.find("testcases.txt:") != std::string::npos))
          << before << label;
    }
  }
  put("cases/testcases.txt", kRight + kRight);
  EXPECT_THAT(judge(kLength).out, HasSubstr("read 2 examples from cases/testcases.txt"));
}

TEST_F(Pasted, TheCharacterAtFaultIsQuoted) {
  for (const auto& [text, cause] :
       Files{{"Input: s = \"\", a = [1；2]\nOutput: 3\n", "`；` (U+FF1B)"},
             {"Input: s = abc, a = []\nOutput: 3\n", "`a`"},
             {"Input: s = \"a, a = []\nOutput: 3\n", "the end of the line"},
             {"Input: s = \"\", a = [5]\nOutput: - 5\n", "`-`"}}) {
    put("cases/testcases.txt", text);
    const Result result = judge(kLength);
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.out + result.err, HasSubstr("because of " + cause));
  }
}

}  // namespace
