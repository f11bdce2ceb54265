// Every kind of command that a report prints gives the same failure again.
#include "support/judging.hpp"

namespace {

class PrintedCommands : public Judging {
 protected:
  // Runs what follows the mark in the output of the command.
  std::string follow(const std::string& command, const std::string& mark) const {
    return sh(command + " | sed -n 's/.*" + mark + "//p' | sh").out;
  }
  const std::string python =
                        "class Solution:\n  seen = []\n  def f(self, n):\n    "
                        "self.seen.append(n)\n    return 99 if 1 in self.seen and n == 2 else n\n",
                    two = "Input: n = 1\nOutput: 1\nInput: n = 2\nOutput: 2\n";
};
using LanguagesPrintedCommands = PrintedCommands;

TEST_F(PrintedCommands, RerunWorksForAFolderAZipAndItsOptions) {
  const Files package{{"problem.yaml", "name: Echo\n"},
                      {"data/sample/it's 1.in", "7\n"},
                      {"data/sample/it's 1.ans", "7 \n"},
                      {"submissions/accepted/echo.c", kEcho}};
  put_all(package, "a folder/");
  zip(package);
  for (const std::string problem :
       {"'a folder'", "my.zip",
        "cses-1753 --cases my.zip --solution my.zip/submissions/accepted/echo.c"}) {
    EXPECT_THAT(follow("kmp-judge run --strict " + problem, "rerun:"),
                testing::AllOf(HasSubstr("WA on sample/it's 1: only whitespace"),
                               HasSubstr("echo.c  WA"), Not(HasSubstr("kmp-entries"))))
        << problem;
  }
}

TEST_F(LanguagesPrintedCommands, RerunAndRepeatIncludeTheEarlierCase) {
  put_all({{"my.py", python}, {"testcases.txt", two}});
  EXPECT_THAT(follow("kmp-judge run my.py", "rerun:"),
              HasSubstr("it returns 99, not 2. State is kept"));
  EXPECT_THAT(sh("kmp-judge run my.py --debugger | grep '(cd ' | sh").out, HasSubstr("[99]"));
}

TEST_F(LanguagesPrintedCommands, RepeatHasTheJudgesEnvironment) {
  put_all({{"my.py",
            "import os\nprint(os.environ.get('ONLINE_JUDGE') is None, "
            "os.environ.get('PYTHONOPTIMIZE'))"},
           {"1.in", "1"},
           {"1.ans", "1"}});
  EXPECT_EQ(sh("export PYTHONOPTIMIZE=1; kmp-judge run my.py --debugger | grep '(cd ' | sh").out,
            "False None\n");
}

}  // namespace
