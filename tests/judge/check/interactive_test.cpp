// Guess a number below 100 in seven tries, under each protocol.
#include "support/judging.hpp"

namespace {

std::string interactor(const std::string& accept, const std::string& reject) {
  return program(R"(int secret, guess; fscanf(fopen(argv[1], "r"), "%d", &secret);
    for (int tries = 0; tries < 7 && scanf("%d", &guess) == 1; ++tries) {
      puts(guess < secret ? "<" : guess > secret ? ">" : "="); fflush(stdout);
      if (guess == secret) { )" +
                 accept + " } }\nfputs(\"too many guesses\", stderr); return " + reject + ";");
}

std::string player(const std::string& guess, const std::string& flush = "fflush(stdout);",
                   const std::string& then = "") {
  return program(
      "char reply = 0; for (int low = 0, high = 99; reply != '=';) { int guess = " + guess +
      "; printf(\"%d\\n\", guess); " + flush +
      " scanf(\" %c\", &reply); if (reply == '<') low = guess + 1; else high = guess - 1; }" +
      then);
}

const std::string kHalves = "(low + high) / 2";

class Interactive : public Judging, public testing::WithParamInterface<bool> {
 protected:
  Interactive() {
    put("cases/data/secret/1.in", "42\n");
    if (GetParam())
      put("cases/problem.yaml", "problem_format_version: 2025-09\ntype: interactive\n");
    use(GetParam() ? interactor("return 42;", "43") : interactor("return 0;", "1"));
  }
  void use(const std::string& source) const {
    put(GetParam() ? "cases/output_validator/talk.cpp" : "talk.cpp", source);
  }
  const std::string options =
      GetParam() ? " --time-limit 0.3" : " --time-limit 0.3 --interactor talk.cpp";
};

TEST_P(Interactive, EachVerdict) {
  EXPECT_EQ(verdicts(player(kHalves), options), "AC");
  EXPECT_EQ(verdicts(player("low"), options), "WA") << "it would loop at the end of its input";
  EXPECT_EQ(verdicts(program(""), options), "WA");
  EXPECT_EQ(verdicts(program("for (volatile int i = 0;;) i = 1;"), options), "TLE");
  EXPECT_EQ(verdicts(program("abort();"), options), "RE");
  EXPECT_EQ(verdicts(player(kHalves, "fflush(stdout);", "return 3;"), options), "RE");
  EXPECT_EQ(verdicts(player(kHalves, "fflush(stdout);",
                            "usleep(100000); for (int i = 0; i < 99999; ++i) puts(\"bye\");"),
                     options),
            "AC");
}

TEST_P(Interactive, ASolutionThatClosesItsOutputEarlyIsJudgedByHowItEnds) {
  for (const auto& [ending, verdict] : Files{{"return 1;", "RE"}, {"return 0;", "WA"}})
    EXPECT_EQ(verdicts(program("fclose(stdout); usleep(300000); " + ending), options), verdict);
}

TEST_P(Interactive, AFailureShowsWhoSaidWhat) {
  EXPECT_THAT(judge(player("low"), options).out,
              testing::AllOf(HasSubstr("too many guesses"),
                             HasSubstr("solution:   6\n      interactor: <\n")));
  EXPECT_THAT(judge(player(kHalves, ""), options).out,
              testing::AllOf(HasSubstr("TLE on"), HasSubstr("flush")));
}

TEST_P(Interactive, ASlowOrBrokenInteractorIsNotTheSolutionsFault) {
  use("#include <time.h>\n" +
      program("while (clock() < 1.6 * CLOCKS_PER_SEC) {} puts(\"=\"); return " +
              std::string(GetParam() ? "42;" : "0;")));
  EXPECT_EQ(verdicts(player(kHalves), options), "AC");
  use(program("abort();"));
  const Result result = judge(player(kHalves), options);
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("SIGABRT"));
}

TEST_P(Interactive, NothingOutlivesAnInteractor) {
  use(program("if (!fork()) { setsid(); fprintf(fopen(\"" + (here / "pid").string() +
              "\", \"w\"), \"%d\", getpid()); fflush(0); sleep(100); } usleep(200000); abort();"));
  EXPECT_EQ(judge(player(kHalves), options).code, 2);
  EXPECT_EQ(sh("test -s pid && ! kill -0 $(cat pid)").code, 0);
}

TEST_P(Interactive, StressNeedsNoReference) {
  put("gen.cpp",
      "#include \"gen.hpp\"\nint main(int argc, char** argv) { std::cout << gen::Source(argc, "
      "argv).integer(0, 99); }");
  const auto stress = [&](const std::string& source) {
    put("my.cpp", source);
    return sh("kmp-judge stress cases --solution my.cpp --generator gen.cpp --runs 30" + options);
  };
  EXPECT_EQ(stress(player(kHalves)).code, 0);
  EXPECT_THAT(stress(player("low")).out, HasSubstr("input\n      7\n"));
}

INSTANTIATE_TEST_SUITE_P(KattisOrTestlib, Interactive, testing::Bool());

using Interactor = Judging;

TEST_F(Interactor, ACheckerReadsItsResult) {
  add_case("1", "49\n", "1\n");
  add_case("2", "42\n", "1\n");
  put("talk.cpp", interactor("fprintf(fopen(argv[2], \"w\"), \"%d\", tries + 1); return 0;", "1"));
  put("check.cpp", program("return fgetc(fopen(argv[2], \"r\")) != fgetc(fopen(argv[3], \"r\"));"));
  EXPECT_EQ(verdicts(player(kHalves), "--interactor talk.cpp --checker check.cpp"), "AC WA");
  const Result alone = judge(player(kHalves), "--json --interactor talk.cpp");
  EXPECT_EQ(verdicts(alone), "AC") << "only the result that equals its answer";
  EXPECT_EQ(alone.code, 2);
  EXPECT_THAT(alone.err, HasSubstr("nothing checks it"));
  EXPECT_EQ(verdicts(player(kHalves), "--interactor talk.cpp --checker /bin/true"), "AC AC");
}

TEST_F(Interactor, EitherSideMayCloseItsOutputAndGoOn) {
  put("cases/1.in", "");
  put("talk.cpp", program("puts(\"7\"); fclose(stdout); return getchar() != '7';"));
  EXPECT_EQ(verdicts(kEcho, "--interactor talk.cpp"), "AC");
  put("talk.cpp", program("while (getchar() != EOF) {} puts(\"7\");"));
  EXPECT_EQ(verdicts(program("fclose(stdout); return getchar() != '7';"), "--interactor talk.cpp"),
            "AC");
}

TEST_F(Interactor, ADeadlockNamesBothSides) {
  put("cases/1.in", "");
  put("talk.cpp", program("puts(\"7\"); getchar();"));
  EXPECT_THAT(judge(kEcho, "--interactor talk.cpp --time-limit 0.1").out,
              HasSubstr("the solution and the interactor talk.cpp must each flush"));
}

}  // namespace
