// Cases that lack an input or an answer, and checkers that are in trouble.
#include "support/judging.hpp"

namespace {

using testing::AllOf;

class Answers : public Judging {};

TEST_F(Answers, AGeneratedCaseIsNeverEmpty) {
  put("cases/generators/naive.cpp", kEcho);
  const std::string silent = program("");
  put("cases/generators/large.cpp",
      "#include \"large.hpp\"\nint main(int argc, char** argv) { gen::Cases cases(argc, argv); "
      "if (cases(\"all same\")) gen::lines({\"aaa\"}); }");
  EXPECT_THAT(judge(silent).out, HasSubstr("WA on generated/all-same"));
  put("cases/generators/large.cpp", program("if (argc == 1) puts(\"big\");"));
  const Result result = judge(silent);
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("printed nothing for the case 'big'"));
}

}  // namespace
