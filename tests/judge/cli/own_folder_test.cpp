// A user who stays in their own folder, and calls `make -C`.
#include "support/judging.hpp"

namespace {

class OwnFolder : public WithOneCase {
 protected:
  Result make(const std::string& arguments) const { return sh("make -sC \"$ROOT\" " + arguments); }

  // Runs the command that follows `label` in the report.
  Result follow(const Result& report, const std::string& label) const {
    const size_t at = report.out.find(label);
    EXPECT_NE(at, report.out.npos) << report;
    const size_t start = at + label.size();
    return sh(report.out.substr(start, report.out.find('\n', start) - start));
  }
};

TEST_F(OwnFolder, ARelativePathIsRefusedWithWhereItWasSought) {
  put("my.cpp", kEcho);
  put("README.md", "");  // the checkout has one too
  for (const char* arguments :
       {"judge SRC=my.cpp", "judge P=cses-1753 SRC=typo.cpp", "judge SRC=README.md",
        "study SRC=my.cpp", "paste SRC=my.cpp", "judge DIR=cases SRC=$PWD/my.cpp",
        "stress DIR=. SRC=$PWD/my.cpp", "stress P=cses-1753 SRC=$PWD/my.cpp GEN=my.cpp",
        "judge P=cses-1753 SRC=$PWD/my.cpp INCLUDE=cases"})
    EXPECT_THAT(make(arguments).err,
                testing::AllOf(HasSubstr(" in " + root().string() + ", and not"),
                               HasSubstr("`make install`")))
        << arguments;
}

TEST_F(OwnFolder, EachPrintedCommandWorksThere) {
  const std::string wrong = "problems/leetcode-28/submissions/wrong_answer/falls_back_once.cpp";
  fs::create_directory(here / "leetcode-28");
  const Result report = make("judge P=leetcode-28 INCLUDE=snippets SRC=" + wrong);
  EXPECT_THAT(follow(report, "rerun: ").out, HasSubstr("WA on small-inputs/"));
  EXPECT_THAT(follow(report, "next step: ").out, HasSubstr("No match"));
  EXPECT_THAT(follow(make("study SRC=" + wrong), "The whole report: ").out, HasSubstr("WA on"));
  EXPECT_EQ(follow(make("new DIR=$PWD/mine"), "Judge it with: ").code, 0);
  put("whole.cpp", "#include <iostream>\nint main() { int n; std::cin >> n; }\n");
  Result program = make("study SRC=$PWD/whole.cpp");
  program.out.replace(program.out.find(" run NAME "), 10, " run cses-1753 --case sample/1 ");
  EXPECT_THAT(follow(program, "and run: ").out, HasSubstr("WA on sample/1"));
}

}  // namespace
