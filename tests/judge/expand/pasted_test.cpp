// Sources as they come from web pages and from Chinese Windows.
#include "support/judging.hpp"

namespace {

using PastedSources = Judging;

const std::string kChineseInGbk = "\xD6\xD0\xCE\xC4";  // 中文 in GBK
using LanguagesPastedSources = PastedSources;

TEST_F(PastedSources, OddSpacesInCodeArePlainButThoseInLiteralsStay) {
  put("cases/testcases.txt", "Input: n = 1\nOutput: 3\n");
  const Result result = judge(
      "class\u00a0Solution {\npublic:\n\u00a0\u00a0int\u3000f(int\u200b n) "
      "{ return n + string(\"\u00a0\").size(); }\n};");
  EXPECT_EQ(result.code, 0) << result;
  EXPECT_THAT(result.out, HasSubstr("the online judge may refuse them"));
}

TEST_F(LanguagesPastedSources, SourcesInGbkOrWithNoBreakSpacesRun) {
  add_case("1", "\n", "中文\n");
  for (const auto& [file, source] :
       Files{{"a.py", "if 1:\n@@print('%')  # %"},
             {"a.java",
              "class@Main { public static void main(String[] a) { System.out.println(\"%\"); } } "
              "// %"},
             {"a.js", "@console.log('%') // %"},
             {"a.go", "package@main\nimport \"fmt\"\nfunc main() { fmt.Println(\"%\") } // %"},
             {"a.rs", "fn@main() { println!(\"%\"); } // %"}}) {
    for (const bool gbk : {true, false}) {
      std::string text;
      for (const char byte : source)
        text += byte == '@'   ? (gbk ? " " : "\u00a0")
                : byte == '%' ? (gbk ? kChineseInGbk : "中文")
                              : std::string{byte};
      put(file, text);
      const Result result = sh("kmp-judge run cases " + file);
      EXPECT_EQ(result.code, 0) << result;
      EXPECT_THAT(result.out, HasSubstr(gbk ? "read as GBK" : "no-break"));
    }
  }
  put("a.py", "# -*- coding: gbk -*-\nprint('" + kChineseInGbk + "')\n");
  EXPECT_EQ(sh("kmp-judge run cases a.py").code, 0);
}

TEST_F(LanguagesPastedSources, Python2IsNamed) {
  put("testcases.txt", "Input: n = 2\nOutput: 1\n");
  for (const std::string body : {"return sum(xrange(n))", "print n", "return sys.maxint"}) {
    put("a.py", "class Solution(object):\n  def f(self, n):\n    " + body + "\n");
    const Result result = sh("kmp-judge run a.py");
    EXPECT_EQ(result.code, 1);
    EXPECT_THAT(result.out, HasSubstr("Python 2"));
  }
}

}  // namespace
