// Details in which Polygon, Hydro, Luogu and Kattis differ from each other.
#include <fmt/format.h>

#include "support/judging.hpp"

namespace {

using PackageRules = Judging;

TEST_F(PackageRules, APolygonSolutionIsBuiltInTheStandardOfItsType) {
  put_all({{"tests/01", ""}, {"a.cpp", program(R"(printf("%ld", __cplusplus / 100);)")}}, "p/");
  for (const auto& [type, year] : Files{{"cpp.g++", "1997"},
                                        {"cpp.g++11", "2011"},
                                        {"cpp.g++14", "2014"},
                                        {"cpp.ms2017", "2017"},
                                        {"cpp.gcc11-64-winlibs-g++20", "2020"}}) {
    put("p/tests/01.a", year);
    put("p/problem.xml", fmt::format(R"(<problem><judging><testset><time-limit>9000</time-limit>
      <memory-limit>268435456</memory-limit><input-path-pattern>tests/%02d</input-path-pattern>
      <answer-path-pattern>tests/%02d.a</answer-path-pattern></testset></judging><assets><solutions>
      <solution tag="main"><source path="a.cpp" type="{}"/></solution></solutions></assets></problem>)",
                                     type));
    EXPECT_EQ(verdicts(sh("kmp-judge run p --json")), "AC") << type;
    EXPECT_EQ(verdicts(sh("kmp-judge run p --json --solution p/a.cpp")), "AC") << type;
  }
  put("p/solutions/unlisted.cpp", "");
  EXPECT_THAT(sh("kmp-judge run p").out, HasSubstr("left out p/solutions/unlisted.cpp"));
}

TEST_F(PackageRules, HydroIgnoresALastLineOnlyIfItIsWhollyEmpty) {
  add_case("1", "3 \n\n\n", "3\n");
  add_case("2", "3\n \n", "3\n");
  add_case("3", "3\n", "3\n\t\n");
  add_case("4", "3\n  \n\n", "3\n \n");
  put("cases/config.yaml", "time: 9s");
  EXPECT_EQ(verdicts(kEcho), "AC WA WA AC");
  put("cases/config.yaml", "1.in: {timeLimit: 9000}");
  EXPECT_EQ(verdicts(kEcho), "AC AC AC AC") << "this one is Luogu's";
}

TEST_F(PackageRules, ConstantsAreForThePackagesOwnFiles) {
  const std::string source = "#include \"n.h\"\n" + program(R"(printf("%s {{n}}", N);)");
  put_all({{"problem.yaml", "problem_format_version: 2025-09\nconstants: {n: 7, e: 0.5}"},
           {"include/cpp/n.h", "#define N \"{{n}}\""},
           {"submissions/accepted/a.cpp", source},
           {"mine.cpp", source},
           {"data/secret/test_group.yaml", "output_validator_args: [float_tolerance, {{e}}]"},
           {"data/secret/1.in", ""},
           {"data/secret/1.ans", "7.1 7"}},
          "p/");
  EXPECT_EQ(verdicts(sh("kmp-judge run p --json")), "AC");
  EXPECT_EQ(
      verdicts(sh("cd p/data; kmp-judge run .. --json --solution ../submissions/accepted/a.cpp")),
      "AC");
  put("p/data/secret/1.ans", "7 {{n}}");
  EXPECT_EQ(verdicts(sh("kmp-judge run p --json --solution p/mine.cpp")), "AC");
}

}  // namespace
