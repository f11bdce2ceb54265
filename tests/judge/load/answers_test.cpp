// Cases that lack an input or an answer, and checkers that are in trouble.
#include "tamper/shapes.hpp"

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

TEST_F(Answers, ACaseWithNoAnswerIsRunAndShownInEveryLayout) {
  put("my.cpp", program("int n; scanf(\"%d\", &n); printf(\"%d\\n\", n * n);"));
  for (const Shape& shape : shapes("my.cpp")) {
    for (const Files& cases : {Files{{"111", ""}}, Files{{"2", "4"}, {"111", ""}}}) {
      Files files = shape.files({cases, cases.size()});
      if (!shape.answer.empty()) files.pop_back();
      sh("rm -rf p");
      put_all(files, "p/");
      const Result result = sh("kmp-judge run p my.cpp");
      EXPECT_EQ(result.code, 2) << shape.name;
      EXPECT_THAT(result.out, AllOf(testing::ContainsRegex("has no answer +[0-9]+ ms +[0-9.]+ MiB"),
                                    HasSubstr("output\n      12321\n"), Not(HasSubstr("WA")),
                                    HasSubstr("1 case could not be judged")))
          << shape.name << result;
    }
  }
}

TEST_F(Answers, NamesPairUpInAnyLetterCaseUnlessThatIsAmbiguous) {
  const auto judged = [&](const Files& files) {
    sh("rm -rf cases");
    put_all(files, "cases/");
    return judge(kEcho, "--json");
  };
  EXPECT_EQ(verdicts(judged({{"Ab.IN", "1"}, {"aB.out", "1"}})), "AC");
  EXPECT_EQ(verdicts(judged({{"IN/a.txt", "1"}, {"Out/A.TXT", "2"}})), "WA");
  EXPECT_EQ(verdicts(judged({{"input1.in", "1"},
                             {"Output1.out", "1"},
                             {"b_input2.in", "1"},
                             {"b_output2.ans", "2"}})),
            "AC WA");
  EXPECT_EQ(verdicts(judged({{"a.in", "1"}, {"A.in", "2"}, {"a.out", "1"}, {"A.out", "2"}})),
            "AC AC");
  EXPECT_EQ(verdicts(judged({{"config.yaml", "cases: [{input: a1.in, output: a1.out}]"},
                             {"A1.IN", "1"},
                             {"a1.OUT", "1"}})),
            "AC");
  EXPECT_EQ(verdicts(judged({{"MY_input1.txt", "1"},
                             {"MY_output1.txt", "1"},
                             {"b_input1.txt", "1"},
                             {"b_output1.txt", "2"}})),
            "AC");
  for (const char* third : {"aB.out", "aB.in"}) {
    const Result result = judged({{"ab.in", "1"}, {"AB.out", "1"}, {third, "1"}});
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr("differ only in letter case"));
  }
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
