#include "support/judging.hpp"

namespace {

using Watch = WithOneCase;

TEST_F(Watch, WatchCancelsARunThatASaveMadeStale) {
  put("my.cpp", program("fopen(\"" + (here / "started").string() + "\", \"w\"); sleep(1000);"));
  put("new.txt", kEcho);
  const Result result = sh(
      R"(kmp-judge run cases --solution my.cpp --watch --time-limit 900 >log & trap "kill $!" EXIT
    await() { for _ in $(seq 600); do "$@" && return; sleep 0.1; done; exit 1; }
    await test -e started; cp new.txt my.cpp; await grep -q PASS log; cat log)");
  EXPECT_THAT(result.out,
              testing::AllOf(testing::ContainsRegex("cancelled.*PASS"), Not(HasSubstr("FAIL"))));
}

TEST_F(Watch, WatchJudgesAgainWhenAHeaderIsSaved) {
  put("answer.hpp", "#define ANSWER \"6\"\n");
  put("my.cpp", "#include \"answer.hpp\"\n" + program("puts(ANSWER);"));
  const Result result =
      sh(R"(kmp-judge run cases --solution my.cpp --watch >log & trap "kill $!" EXIT
    await() { for _ in $(seq 600); do grep -q "$1" log && return; sleep 0.1; done; exit 1; }
    await waiting; echo '#define ANSWER "7"' >answer.hpp; await PASS; cat log)");
  EXPECT_THAT(result.out, testing::ContainsRegex("FAIL.*waiting.*PASS"));
}

}  // namespace
