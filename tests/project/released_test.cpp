// What was released keeps working. tests/released/ is frozen: add to it, and change nothing there.
// Its names.txt is what names.cpp printed with the first release.
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

class Released : public Judging {
 protected:
  Released() { sh("cp -R \"$ROOT\"/tests/released/* ."); }

  static void expect_keys(const nlohmann::json& object, const std::string& keys) {
    for (const std::string& key : judge::split(keys)) EXPECT_TRUE(object.contains(key)) << key;
  }
  void expect_exit(int code, const std::string& command) const {
    const Result result = sh(command);
    EXPECT_EQ(result.code, code) << command << "\n" << result;
  }
  const std::string right = "stdin/submissions/accepted/solution.cpp",
                    wrong = "stdin/submissions/wrong_answer/six.cpp";
};

TEST_F(Released, EveryNameGivesTheSameResult) {
  EXPECT_EQ(
      sh("g++ -std=c++11 -I\"$ROOT/snippets\" -I\"$ROOT/judge/include\" names.cpp && ./a.out 7")
          .out,
      slurp(here / "names.txt"));
}

TEST_F(Released, EachKindOfFolderOpensWhole) {
  for (const auto& [folder, wanted] : std::map<std::string, std::string>{
           {"stdin",
            "sample/1=AC secret/stress-1=AC generated/ones=AC sample/1=AC secret/stress-1=WA "},
           {"leetcode", "sample/1=AC "},
           {"legacy", "secret/group/1=AC "},
           {"plain", "stress-1=AC "}}) {
    const Result result = sh("kmp-judge run --json " + folder);
    std::string found;
    for (const Entry& entry : entries(result)) found += entry.name + "=" + entry.verdict + " ";
    EXPECT_EQ(found, wanted);
    EXPECT_EQ(result.code, 0);
  }
  expect_exit(
      0,
      "kmp-judge stress leetcode --runs 9 --solution leetcode/submissions/accepted/solution.cpp");
}

TEST_F(Released, EveryFlagAndExitCodeOfTheJudge) {
  put("check.cpp", program("return 0;"));
  const std::string judging =
      " --time-limit 2 --memory-limit 99 --output-limit 1 --tolerance 0.1 --strict --raw --cxx g++ "
      "--std c++17 --jobs 1";
  expect_exit(0,
              "kmp-judge run stdin --cases stdin/data --case sample/1 --tests /bin/true --verbose "
              "--junit j.xml --solution " +
                  right + judging);
  expect_exit(0, "kmp-judge run leetcode legacy -v -j 2 --function sum");
  expect_exit(0, "kmp-judge run stdin --debug --checker check.cpp --solution " + wrong);
  expect_exit(1, "kmp-judge run stdin --solution " + wrong);
  expect_exit(2, "kmp-judge run nowhere");
  expect_exit(124, "timeout 0.5 kmp-judge run plain --watch");
  expect_exit(1, "kmp-judge stress --generator stdin/generators/small.cpp --reference " + right +
                     " --seed 5 --runs 9 --save --solution " + wrong + judging);
  expect_exit(0,
              "test -e stress-1.out && kmp-judge new mine --leetcode && kmp-judge expand mine && "
              "kmp-judge expand " +
                  right);
}

TEST_F(Released, EveryMakeTargetAndVariable) {
  const std::string help = sh("make -sC \"$ROOT\" help").out;
  for (const std::string& target :
       judge::split("judge stress paste new explain vscode test test-neon test-browser "
                    "test-mutants lint bench install uninstall dist clean help"))
    EXPECT_THAT(help, HasSubstr("make " + target + " "));
  const auto planned = [&](const std::string& arguments) {
    return sh("make -snC \"$ROOT\" " + arguments).out;
  };
  const std::string all =
      planned("judge P=p SRC=s DIR=d CASE=c STD=s JUNIT=j CHECKER=c DEBUG=1 WATCH=1 ARGS=--mine") +
      planned("stress GEN=g REF=r SEED=1 SAVE=1") + planned("explain TEXT=t PATTERN=p HTML=h");
  for (const std::string& flag :
       judge::split("solution cases case std junit checker debug watch mine generator reference "
                    "seed save text pattern html"))
    EXPECT_THAT(all, testing::ContainsRegex("--" + flag + "[ \n]"));
}

TEST_F(Released, EveryJsonKey) {
  const auto report = nlohmann::json::parse(sh("kmp-judge run plain --json").out);
  expect_keys(report, "results notes errors");
  expect_keys(report["results"][0],
              "problem solution case verdict expected reason cpu_ms wall_ms memory_kib");
  const auto lesson =
      nlohmann::json::parse(sh("kmp-explain --text aab --pattern ab --convention minus-one --all "
                               "--build --full --json --html page.html")
                                .out);
  expect_keys(lesson, "tables pattern text first_match matches comparisons traces");
  const std::string conventions =
      "prefix shifted minus_one nextval textbook_next textbook_nextval ";
  expect_keys(lesson["tables"], conventions + "slide_next slide_nextval");
  expect_keys(lesson["comparisons"], "brute_force next nextval");
  expect_keys(lesson["traces"], conventions + "brute_force");
  expect_keys(lesson["traces"]["prefix"][0], "start known matched end entry kept note");
}

}  // namespace
