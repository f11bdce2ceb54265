#include "support/judging.hpp"

namespace {

class Stress : public Judging {
 protected:
  Stress() {
    put("shrinking.cpp",
        "#include \"gen.hpp\"\nint main(int argc, char** argv) { std::cout << gen::Source(argc, "
        "argv).integer(-50, 1000) << '\\n'; }");
    put("ordinary.cpp", program("printf(\"%d\\n\", atoi(argv[1]) * 37 % 1000);"));
    put("echo.cpp", kEcho);
  }
  // Echoes a number, but from 100 up does `mistake`.
  Result stress(const std::string& mistake, const std::string& options) const {
    put("my.cpp", program("int n; scanf(\"%d\", &n); if (n >= 100) { " + mistake +
                          " } printf(\"%d\\n\", n);"));
    return sh("kmp-judge stress --solution my.cpp --reference echo.cpp " + options);
  }
};

TEST_F(Stress, AWantedWordIsCutOrFilledToItsBounds) {
  put("words.cpp", R"(#include "gen.hpp"
int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << source.word(1, 3, "abc", "cbacba") << ' ';
  std::cout << source.word(3, 5, "abc", "c");
})");
  const Result result = sh("g++ -I\"$ROOT/judge/include\" words.cpp && timeout 20 ./a.out 1");
  EXPECT_EQ(result.out, "cba caa") << result;
}

TEST_F(Stress, RestartingAfterAMatchShrinksToThreeLettersAndTwo) {
  for (const std::string seed : {"1", "1000", "77777"}) {
    const Result result =
        sh("make -sC \"$ROOT\" stress P=cses-1753 SEED=" + seed +
           " SRC=problems/cses-1753/submissions/wrong_answer/restarts_after_a_match.cpp");
    EXPECT_THAT(
        result.out,
        HasSubstr("input\n      aaa\n      aa\n    expected\n      2\n    actual\n      1\n"));
  }
}

TEST_F(Stress, EachKindOfFailureShrinks) {
  for (const auto& [verdict, mistake] : std::map<std::string, std::string>{
           {"WA", "++n;"}, {"RE", "abort();"}, {"TLE", "for (volatile int i = 0;;) i = 1;"}}) {
    const Result result = stress(mistake, "--generator shrinking.cpp --time-limit 0.3");
    EXPECT_EQ(result.code, 1);
    EXPECT_THAT(result.out,
                testing::AllOf(HasSubstr(verdict + " with seed"), HasSubstr("input\n      100\n")));
  }
}

TEST_F(Stress, AnOrdinaryGeneratorWorksAndIsNotSaidToShrink) {
  EXPECT_THAT(stress("++n;", "--generator ordinary.cpp").out,
              testing::AllOf(HasSubstr("with seed 3:"), HasSubstr("111"), HasSubstr("not shrunk")));
  EXPECT_EQ(stress("", "--generator ordinary.cpp --runs 20").code, 0);
}

TEST_F(Stress, SavesOnlyWhenAskedAndNeverOverACase) {
  stress("++n;", "--generator shrinking.cpp");
  EXPECT_TRUE(files_in(here, ".in").empty());
  put("stress-1.ans", "mine");
  stress("++n;", "--generator shrinking.cpp --save");
  EXPECT_EQ(slurp(here / "stress-1.ans"), "mine");
  EXPECT_EQ(slurp(here / "stress-2.in") + slurp(here / "stress-2.out"), "100\n100\n");
}

TEST_F(Stress, AgreementOnNextToNothingIsNoPass) {
  const auto with_generator = [&](const std::string& body) {
    put("few.cpp", program(body));
    return stress("", "--generator few.cpp --runs 50");
  };
  for (const auto& [body, cause] : std::map<std::string, std::string>{
           {"puts(\"5\");", "was the same"}, {"puts(\" \");", "printed nothing"}}) {
    const Result result = with_generator(body);
    EXPECT_EQ(result.code, 2);
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
  const Result few = with_generator("printf(\"%d\\n\", atoi(argv[1]) % 4);");
  EXPECT_EQ(few.code, 2);
  EXPECT_THAT(few.out, testing::AllOf(HasSubstr("only 4 of the 50"), HasSubstr("4 different")));
  put("silent.cpp", program(""));
  EXPECT_THAT(sh("kmp-judge stress --solution silent.cpp --reference silent.cpp --generator "
                 "ordinary.cpp --runs 5")
                  .err,
              HasSubstr("printed nothing on any input"));
}

TEST_F(Stress, ArgumentsComeBeforeTheSeed) {
  put("args.cpp",
      program("printf(\"%d\\n\", atoi(argv[1]) + int(strlen(argv[2])) + atoi(argv[3]));"));
  EXPECT_THAT(stress("++n;", "--generator args.cpp --generator-args \"90 'a b'\"").out,
              HasSubstr("with seed 7:"));
  EXPECT_THAT(stress("++n;", "--generator shrinking.cpp --generator-args=-n").out,
              HasSubstr("input\n      100\n"));
}

TEST_F(Stress, FileIoReachesTheSolutionAndTheReference) {
  const std::string files =
      "freopen(\"x.in\", \"r\", stdin); freopen(\"x.out\", \"w\", stdout); int n = 0; "
      "scanf(\"%d\", &n);";
  put("right.cpp", program(files + "printf(\"%d\", n);"));
  put("wrong.cpp", program(files + "printf(\"%d\", n % 100);"));
  const std::string command =
      "kmp-judge stress --generator shrinking.cpp --solution wrong.cpp --reference ";
  for (const std::string reference : {"right.cpp", "echo.cpp"})
    EXPECT_THAT(sh(command + reference + " --file-io x").out, HasSubstr("input\n      100\n"));
  EXPECT_THAT(sh(command + "right.cpp").err, HasSubstr("--file-io x"));
}

TEST_F(Stress, ABrokenHelperIsNotTheSolutionsFault) {
  EXPECT_THAT(stress("", "").err, HasSubstr("--generator"));
  put("echo.cpp", program("abort();"));
  const Result result = stress("", "--generator ordinary.cpp");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("echo.cpp failed (SIGABRT)"));
}

}  // namespace
