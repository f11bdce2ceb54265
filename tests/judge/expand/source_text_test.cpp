// Sources as they come from web pages and from Chinese Windows.
#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

using PastedSources = Judging;

const std::string kChineseInGbk = "\xD6\xD0\xCE\xC4";  // 中文 in GBK
using LanguagesPastedSources = PastedSources;

TEST_F(PastedSources, ANoBreakSpaceIsCeUnlessTheCodeIsATutorials) {
  add_case("1", "", "3\n");
  EXPECT_EQ(verdicts(program("printf(\"%zu\", sizeof \"\u00a0\"); //\u00a0")), "AC");
  const Result result = judge("// \u00a0\nint\u00a0main() {}");
  EXPECT_EQ(result.code, 1);
  EXPECT_THAT(result.out, testing::AllOf(HasSubstr("CE "), HasSubstr("my.cpp:2 has a no-break")));
  put("my.c",
      "int\u3000f(char*\u200b s, char* p) {\n\u00a0\u00a0char* at = strstr(s, p); return at ? at - "
      "s : -1; }");
  EXPECT_THAT(sh("kmp-judge run leetcode-28 my.c --case sample/1").out,
              testing::AllOf(HasSubstr("PASS"), HasSubstr("unusual spaces as plain ones")));
}

TEST_F(PastedSources, AFailureNamesASnippetAboveTheMacroForInt) {
  add_case("1", "", "2500000000\n");
  const std::string start = "#include <bits/stdc++.h>\n", snippet = "#include \"z_function.hpp\"\n",
                    macro = "#  define  int  long long\n", cause = "above `#define int`";
  const auto using_it = [](const std::string& type) {
    return "signed main() { " + type + " z = kmp::z_function(std::string(50000, 'a'));" +
           "std::cout << z[0] * z[0] << '\\n'; }";
  };
  const auto report = [&](const std::string& source) { return judge(start + source).out; };
  EXPECT_THAT(report(snippet + macro + using_it("auto")),
              testing::AllOf(HasSubstr("WA "), HasSubstr(cause)));
  EXPECT_THAT(report(snippet + macro + using_it("std::vector<int>")),
              testing::AllOf(HasSubstr("CE "), HasSubstr(cause)));
  EXPECT_THAT(report(macro + snippet + using_it("auto")), HasSubstr("PASS"));
  EXPECT_THAT(report(macro + snippet + "signed main() {}"),
              testing::AllOf(HasSubstr("WA "), Not(HasSubstr(cause))));
}

// In each source, % is in a comment, $ in a literal, and @ is a space.
TEST_F(LanguagesPastedSources, CommentsMayBeInGbkAndCodeIsNotRepaired) {
  add_case("1", "\n", "中文\n");
  for (const auto& [file, source] :
       Files{{"a.py", "def f():\n  '''%'''\n  print('''$''')  # %\nif@1: f()"},
             {"a.java",
              "class@Main { public static void main(String[] a) { System.out.println(\"$\"); } } "
              "/* % */"},
             {"a.js", "@console.log('$') // %"},
             {"a.go", "package@main\nimport \"fmt\"\nfunc main() { fmt.Println(\"$\") } // %"},
             {"a.rs", "fn@main() { println!(\"$\"); } // %"}}) {
    const auto judged = [&, &file = file, &source = source](const std::string& comment,
                                                            const std::string& literal,
                                                            const std::string& space) {
      using judge::replaced;
      put(file, replaced(replaced(replaced(source, "@", space), "$", literal), "%", comment));
      return sh("kmp-judge run cases " + file);
    };
    SCOPED_TRACE(file);
    EXPECT_EQ(
        judged(kChineseInGbk, file == "a.rs" ? "\\u{4e2d}\\u{6587}" : "\\u4e2d\\u6587", " ").code,
        0);
    const Result in_literal = judged("", kChineseInGbk, " ");
    EXPECT_EQ(in_literal.code, 2);
    EXPECT_THAT(in_literal.err, HasSubstr("save it as UTF-8"));
    // JavaScript takes it for a space.
    EXPECT_THAT(judged("", "中文", "\u00a0").out,
                HasSubstr(file == "a.js" ? "PASS" : "has a no-break"));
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
