// Hides an example that the solution fails: damages its labels, or adds it where none belongs.
#include <fmt/format.h>

#include "base/strings.hpp"
#include "leetcode/examples.hpp"
#include "tamper/tampering.hpp"

namespace {

struct Style {
  std::string text;  // with {0} to {2} for the labels, {3} for a number and {4} for the answer
  std::vector<std::string> labels;
};

const std::vector<Style> kStyles{
    {"{0}\n{1} a = [{3}], b = 1\n{2} {4}\n\n", {"Example 1:", "Input:", "Output:"}},
    {"{1} a = [{3}], b = 1\n{2} {4}\n{0} it is a sum.\n", {"Explanation:", "Input:", "Output:"}},
    {"{1} a = [{3}], b = 1\n{2} {4}\n{0}\n", {"", "**Input:**", "**Output:**"}},
    {"{0}\n{1}a = [{3}], b = 1\n{2}{4}\n解释：略\n", {"示例 1：", "输入：", "输出："}},
    {"{1}\na =\n[{3}]\nb =\n1\n{0}\n{3}\n{2}\n{4}\n", {"Output", "Input", "Expected"}},
    {"{1}\n[{3}]\n1\n{2}\n{4}\n{0}\n", {"", "input:", "output:"}}};

class TamperExamples : public Tampering {
 protected:
  TamperExamples() {
    put("my.cpp", "class Solution { public: int f(vector<int> a, int b) { return a[0]; } };");
  }

  Result judged(const std::string& text) const {
    put("testcases.txt", text);
    return sh("kmp-judge run my.cpp");
  }

  // The text has one example whose answer is 7. The reader must find that, refuse the file, doubt
  // it, or give an example that the judge cannot pass. One text in ten also goes through the whole
  // judge.
  void expect_not_lost(const std::string& text) {
    SCOPED_TRACE(text);
    if (below(10) == 0)
      expect_caught(judged(text), "WA",
                    {"no Expected", "not read as an example", "kmp-judge: testcases"});
    try {
      const auto found = judge::leetcode::read_examples(put("testcases.txt", text), "");
      EXPECT_TRUE(
          !found.remarks.doubts.empty() || std::ranges::any_of(found.list, [](const auto& each) {
            return each.arguments.size() != 2 || each.answer.empty() || each.answer[0].text == "7";
          }));
    } catch (const judge::Error& refusal) {
      EXPECT_THAT(refusal.what(), HasSubstr("testcases.txt:"));
    }
  }

  std::string damaged(const std::string& label) {
    std::vector<std::string> letters;
    for (const char byte : label) {
      if ((byte & 0xC0) != 0x80) letters.emplace_back();
      letters.back() += byte;
    }
    if (letters.empty()) return "";
    std::string &some = letters[below(letters.size())], &last = letters.back();
    switch (below(6)) {
      case 0:
        return "";
      case 1:
        last.clear();
        break;
      case 2:
        last = ";";
        break;
      case 3:
        some.clear();
        break;
      case 4:
        some = "x";
        break;
      default:
        std::swap(some, letters[0]);
    }
    return judge::join(letters, "");
  }
};

TEST_F(TamperExamples, ADamagedLabel) {
  for (const Style& style : kStyles) {
    const auto example = [&](const std::vector<std::string>& labels, size_t number, size_t answer) {
      return fmt::format(fmt::runtime(style.text), labels[0], labels[1], labels[2], number, answer);
    };
    const std::string sound = example(style.labels, 5, 5);
    expect_pass(judged(sound + sound));
    for (int round = 0; round < 40; ++round) {
      std::vector<std::string> labels = style.labels;
      for (std::string& label : labels) label = below(3) ? damaged(label) : label;
      const std::string wrong = example(labels, 6, 7);
      expect_not_lost(any_of<std::string>({wrong + sound, sound + wrong, sound + wrong + sound}));
    }
  }
}

TEST_F(TamperExamples, ACaseAddedAnywhere) {
  for (const Style& style : kStyles) {
    const std::string sound = fmt::format(fmt::runtime(style.text), style.labels[0],
                                          style.labels[1], style.labels[2], 5, 5),
                      page = "1. A title\nAdd them.\n\n" + sound + sound +
                             "Explanation: it is so.\nWith a = [6] and b = 1 it would be "
                             "7.\n\nConstraints:\n1 <= b\n";
    EXPECT_THAT(judged(page).out, testing::AllOf(HasSubstr("PASS"), Not(HasSubstr("not read"))));
    for (size_t at = 0; at < page.size(); at = page.find('\n', at) + 1) {
      const auto added =
          any_of<std::string>({"a = [6], b = 1 -> 7\n", "f(a = [6], b = 1) == 7\n", "[6]\n1\n7\n",
                               "Input 3: a = [6], b = 1\nOutput 3: 7\n", "a = [6]\nb = 1\n7\n",
                               "Testcase\n[6]\n1\nAnswer\n6\nExpected Answer\n7\n",
                               "另外，输入：a = [6], b = 1 输出：7\n"});
      expect_not_lost(std::string(page).insert(at, any_of<std::string>({"", "\n"}) + added));
    }
  }
}

}  // namespace
