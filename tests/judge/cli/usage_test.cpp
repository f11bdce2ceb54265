#include <fmt/format.h>

#include "support/judging.hpp"

namespace {

using Usage = WithOneCase;

TEST_F(Usage, WrongUsageExitsWithTwoAndSaysWhy) {
  put("my.cpp", kEcho);
  put("my.kt", "");
  fs::create_directory(here / "empty");
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"run leetcode28", "did you mean leetcode-28?"},
           {"run empty --solution my.cpp", "no cases"},
           {"run cases", "--solution"},
           {"run cases --solution none.cpp", "none.cpp"},
           {"run cases --solution my.kt", "no language"},
           {"run cases --solution my.cpp --case 9", "no case '9'"},
           {"run cases --time-limit nan", "not a number"},
           {"run cases --solution my.cpp --cxx nothing++", "not found"},
           {"run cases --solution my.cpp --std c++99x", "standard"},
           {"run --jobs 0", "not a number"},
           {"", "name a command"},
           {"expand none.cpp", "none.cpp"}}) {
    const Result result = sh("kmp-judge " + arguments);
    EXPECT_EQ(result.code, 2) << arguments;
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
}

TEST_F(Usage, BothProgramsHaveTheChangelogsFirstVersion) {
  const std::string log = slurp(root() / "CHANGELOG.md"), rest = log.substr(log.find("\n## ") + 4),
                    version = rest.substr(0, rest.find('\n'));
  EXPECT_THAT(version, testing::MatchesRegex("[0-9]+\\.[0-9]+\\.[0-9]+"));
  for (const std::string name : {"kmp-judge", "kmp-explain"}) {
    const Result result = sh(name + " --version");
    EXPECT_EQ(result.code, 0);
    EXPECT_EQ(result.out, fmt::format("{} {}\n", name, version));
  }
}

TEST_F(Usage, ASourceAloneIsJudgedOnItsOwnCasesBesideIt) {
  put("round/a.cpp", kEcho);
  put("round/b.cpp", "");
  for (const char* name :
       {"a_1.in", "a_1.ans", "a_input0.txt", "a_output0.txt", "b_1.in", "c_input0.txt"})
    put(std::string("round/") + name, "1\n");
  for (const char* name : {"b_1.ans", "c_output0.txt"}) put(std::string("round/") + name, "2\n");
  put("round/.cph/.a.cpp_0123.prob",
      R"({"timeLimit": 3000, "tests": [{"id": 1, "input": "3", "output": "3"}]})");
  put("round/.cph/.b.cpp_4567.prob", R"({"tests": [{"input": "3", "output": "4"}]})");
  const Result result = sh("kmp-judge run round/a.cpp --json");
  EXPECT_EQ(verdicts(result), "AC AC AC");
  EXPECT_THAT(result.out, HasSubstr("named for b, c"));
}

TEST_F(Usage, NoShellSeesAPath) {
  const std::string folder = "a b'\"$(touch hit)\\ 中文";
  put(folder + "/1.in", "7\n");
  put(folder + "/1.out", "7\n");
  put(folder + "/my file.cpp", kEcho);
  const std::string paths = quote(here / folder), source = quote(here / folder / "my file.cpp");
  EXPECT_EQ(verdicts(sh("KMP_JUDGE_CACHE='my $cache #1' kmp-judge run " + paths +
                        " --json --solution " + source)),
            "AC");
  EXPECT_EQ(verdicts(sh("make -sC \"$ROOT\" judge ARGS=--json DIR=" + paths + " SRC=" + source)),
            "AC");
  EXPECT_EQ(sh("make -sC \"$ROOT\" paste SRC=" + source).out, kEcho);
  EXPECT_FALSE(fs::exists(here / "hit") || fs::exists(root() / "hit"));
}

TEST_F(Usage, ANewProblemRunsAtOnceAndIsNeverOverwritten) {
  for (const std::string name : {"plain", "leetcode-1"}) {
    const std::string solution = name + "/submissions/accepted/solution.cpp";
    const Result result =
        sh(fmt::format("make -sC \"$ROOT\" new DIR=$PWD/{0} && kmp-judge run {0} && kmp-judge "
                       "stress {0} --runs 20 --solution {1}",
                       name, solution));
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_EQ(slurp(here / solution).starts_with("class Solution"), name != "plain");
    put(solution, "mine");
    EXPECT_EQ(sh("kmp-judge new " + name).code, 2);
    EXPECT_EQ(slurp(here / solution), "mine");
  }
}

}  // namespace
