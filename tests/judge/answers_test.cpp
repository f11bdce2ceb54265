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

TEST_F(Answers, ACheckerThatExitsWithZeroMustNotSayWrongAnswer) {
  add_case("1", "1\n", "1\n");
  for (const auto& [message, code] : std::map<std::string, int>{{"Wrong answer", 2},
                                                                {"WRONG_ANSWER", 2},
                                                                {"case 3: Wrong Answer!", 2},
                                                                {"\033[31mwrong  answer", 2},
                                                                {"Partially Correct", 1},
                                                                {"0 wrong answers", 0},
                                                                {"ok found 'Wrong answer'", 0}}) {
    put("check.cpp", program("puts(getenv(\"MESSAGE\"));"));
    put("my.cpp", kEcho);
    EXPECT_EQ(
        sh("MESSAGE=" + quote(message) + " kmp-judge run cases my.cpp --checker check.cpp").code,
        code)
        << message;
  }
}

TEST_F(Answers, StressShowsWhatItsCheckerFailedOn) {
  put_all({{"gen.cpp", program("printf(\"41%s\\n\", argv[1]);")},
           {"brute.cpp", program("puts(\"the worse one\");")},
           {"my.cpp", program("puts(\"the better one\");")},
           {"check.cpp", program("puts(\"FAIL it beats the jury\"); return 3;")}});
  const Result result =
      sh("kmp-judge stress --solution my.cpp --generator gen.cpp --reference brute.cpp "
         "--checker check.cpp --seed 77 --jobs 1");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, AllOf(HasSubstr("it beats the jury"), HasSubstr("seed 77:\n    4177\n"),
                                HasSubstr("brute.cpp:\n    the worse one\n"),
                                HasSubstr("my.cpp:\n    the better one\n"),
                                HasSubstr("The reference may be wrong")));
}

}  // namespace
