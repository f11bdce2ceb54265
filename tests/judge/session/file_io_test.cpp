// Files in place of standard input and output.
#include "support/judging.hpp"

namespace {

class FilesForStreams : public WithOneCase {
 protected:
  static std::string copies(const std::string& from, const std::string& to) {
    return program("freopen(\"" + from + "\", \"r\", stdin); freopen(\"" + to +
                   "\", \"w\", stdout); putchar(getchar());");
  }
};

TEST_F(FilesForStreams, FileIoIsAskedForAndNeverGuessed) {
  EXPECT_THAT(
      judge(copies("cow.in", "cow.out")).out,
      testing::AllOf(HasSubstr("WA on 1"), HasSubstr("cow.out"), HasSubstr("--file-io cow")));
  EXPECT_EQ(verdicts(copies("cow.in", "cow.out"), "--file-io cow"), "AC");
  EXPECT_EQ(verdicts(copies("input.txt", "output.txt"), "--file-io input.txt,output.txt"), "AC");
  EXPECT_EQ(verdicts(sh("make -sC \"$ROOT\" judge ARGS=--json FILE_IO=input.txt,output.txt "
                        "DIR=$PWD/cases SRC=$PWD/my.cpp")),
            "AC");
  EXPECT_THAT(judge(program("puts(\"7\");"), "--file-io cow").out,
              HasSubstr("did not write cow.out"));
  EXPECT_EQ(verdicts(program("freopen(\"cow.out\", \"w\", stdout); putchar(getchar());"),
                     "--file-io cow"),
            "WA");
  EXPECT_EQ(judge(kEcho, "--file-io ../cow").code, 2);
}

TEST_F(FilesForStreams, FileIoKeepsTheCasesSafeAndTheOutputLimit) {
  EXPECT_EQ(verdicts(program("fputs(\"x\", fopen(\"cow.in\", \"w\"));"), "--file-io cow"), "WA");
  EXPECT_EQ(slurp(here / "cases/1.in"), "7\n");
  EXPECT_EQ(verdicts(program("freopen(\"cow.out\", \"w\", stdout); for (;;) puts(\"7777777\");"),
                     "--file-io cow --memory-limit 16"),
            "OLE");
}

}  // namespace
