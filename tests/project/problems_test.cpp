// The shipped problems keep their promises.
#include <regex>

#include "support/judging.hpp"

namespace {

using Problems = Judging;

using Snippets = Judging;

TEST_F(Snippets, VerifiedLinesNameProblemsWhoseAcceptedSolutionsUseTheSnippet) {
  const std::regex mention("problems/([a-z0-9-]+)");
  for (const fs::path& snippet : files_in(root() / "snippets", ".hpp")) {
    const std::string text = slurp(snippet), claim = text.substr(text.find("// Verified: "));
    int claims = 0;
    for (std::sregex_iterator match(claim.begin(), claim.end(), mention);
         match != std::sregex_iterator(); ++match, ++claims) {
      std::string solutions;
      for (const fs::path& file : files_in(root() / match->str() / "submissions/accepted", ".cpp"))
        solutions += slurp(file);
      EXPECT_TRUE(solutions.find("#include \"" + snippet.filename().string() + "\"") !=
                  std::string::npos)
          << snippet << " " << match->str();
    }
    EXPECT_GT(claims, 0) << snippet;
  }
}

// With many cases the programs are linked statically, and share a precompiled header.
TEST_F(Problems, ClangBuildsTheSolutionsAndTheGenerators) {
  const Result result = sh("kmp-judge run cses-1732 --cxx clang++");
  EXPECT_EQ(result.code, 0) << result;
}

TEST_F(Problems, NextArrayTakesAnyOneConventionAndExplainsTheFirstWrongEntry) {
  const auto reason = [&](const std::string& tables) {
    add_case("1", "2\naab\nabaabcac\n", "\n");
    put("my.cpp", program("puts(\"" + tables + "\");"));
    return entries(sh("kmp-judge run next-array --cases cases --solution my.cpp --json"))
        .at(0)
        .reason;
  };
  for (const char* tables :
       {"0 1 0\\n0 0 1 1 2 0 1 0", "-1 0 1\\n-1 0 0 1 1 2 0 1", "-1 0 -1\\n-1 -1 0 0 1 -1 0 -1",
        "-1 -1 1\\n-1 0 -1 1 0 2 -1 1", "0 1 2\\n0 1 1 2 2 3 1 2", "[0, 0, 2]\\n0 1 0 2 1 3 0 2"})
    EXPECT_EQ(reason(tables), "") << tables;
  // Shifted from 0, without and with its extra entry; nextval minus one; and npos for -1.
  for (const char* tables :
       {"0 0 1\\n0 0 0 1 1 2 0 1", "0 0 1 0\\n0 0 0 1 1 2 0 1 0", "-1 0 -1\\n-1 -1 0 -1 1 -1 0 -1",
        "4294967295 0 1\\n18446744073709551615 0 0 1 1 2 0 1"})
    EXPECT_EQ(reason(tables), "") << tables;
  EXPECT_THAT(reason("0 1 0\\n0 1 1 2 2 3 1 2"),
              HasSubstr("textbook next. For aab, entry 3 should be 2, not 0"));
  EXPECT_THAT(reason("0 1 0\\n0 0 1 1 0 0 1 0"),
              HasSubstr("the longest border of \"abaab\" is \"ab\""));
  for (const char* tables : {"-1 0 1 0\\n-1 0 0 1 1 2 0 1 0", "0 0 2 1\\n0 1 0 2 1 3 0 2 1"})
    EXPECT_EQ(reason(tables), "") << tables;
  EXPECT_THAT(reason("-1 0 1 1\\n-1 0 0 1 1 2 0 1 0"), HasSubstr("entry 3 should be 0, not 1"));
  EXPECT_THAT(reason("0 1 0 0\\n0 0 1 1 2 0 1 0 0"), HasSubstr("entry 3 should be left out"));
  EXPECT_THAT(reason("0 1 0"), HasSubstr("has 0 entries"));
  // No shorter pattern has a border that is found only by falling back to another.
  for (const std::string seed : {"1", "500"}) {
    EXPECT_THAT(sh("make -sC \"$ROOT\" stress P=next-array SEED=" + seed +
                   " SRC=problems/next-array/submissions/wrong_answer/falls_back_to_zero.cpp")
                    .out,
                HasSubstr("input\n      1\n      aabaaa\n"));
  }
}

TEST_F(Problems, GeneratorsGiveTheSameBytesWithAnotherCompilerAndLibrary) {
  put("main.cpp", R"(#include "words.hpp"
    #include "large.hpp"
    int main(int argc, char** argv) {
      gen::Source source(argc, argv);
      for (int i = 0; i < 99; ++i) std::cout << source.word(0, 30, "abc");
      for (int i = 0; i < 99; ++i) {
        const gen::Search search = gen::search(source, 40, "abc");
        gen::lines({search.text, search.pattern, gen::near_power(source.random(), 9, "ab"),
                    gen::near_rotation(source.random(), search.text), gen::nested_palindrome(source.random(), 9, "ab")});
      }
      for (int i = 0; source.another(i, 9, 99); ++i) std::cout << source.integer(-99, 1LL << 40);
      gen::lines({gen::random_word(99, gen::kLower, 1), gen::fibonacci(8), gen::thue_morse(8)});
    })");
  const std::string rest =
      " -std=c++11 -I\"$ROOT/judge/include\" -idirafter \"$ROOT/judge/include/fallback\" main.cpp "
      "&& ./a.out 5";
  const std::string with_gcc = sh("g++" + rest).out;
  EXPECT_THAT(with_gcc, testing::EndsWith("\nabaababa\nabbabaab\n"));
  EXPECT_EQ(sh("clang++ -stdlib=libc++" + rest).out, with_gcc);
}

}  // namespace
