// One pass over the shipped problems. No two of these tests build the same program.
// `make test-problems` has already judged every submission.
#include "base/strings.hpp"
#include "project/limits.hpp"
#include "support/judging.hpp"

namespace {

TEST(Limits, AnIllegalInputIsFound) {
  EXPECT_EQ(limits::fault_in("leetcode-28", "\"ab\"\n\"b\"\n"), "");
  for (const auto& [problem, input] :
       Files{{"leetcode-28", "\"ab\"\n\"\"\n"},
             {"leetcode-28", "\"aB\"\n\"a\"\n"},
             {"leetcode-459", '"' + std::string(10001, 'a') + "\"\n"},
             {"leetcode-572", "[1,null,null,2]\n[1]\n"},
             {"kattis-clockpictures", "2\n5 5\n0 1\n"},
             {"luogu-p4824", "aabb\nab\n"},
             {"cses-2103", "a\n1\na\nb\n"},
             {"no-such-problem", "a\n"}})
    EXPECT_NE(limits::fault_in(problem, input), "") << problem << " " << input;
}

TEST(Limits, ACaseReachesOnlyTheBoundsThatItHas) {
  const auto reached = [](const std::string& problem, const std::string& input,
                          const std::string& answer) {
    judge::Strings names;
    for (const auto& [name, is_reached] : limits::bounds_of(problem, input, answer)) {
      if (is_reached) names.push_back(name);
    }
    return names;
  };
  EXPECT_THAT(
      reached("cses-1753", "zz\nz\n", "2\n"),
      testing::UnorderedElementsAre("the text has the letter z.", "the pattern has the letter z.",
                                    "the pattern has its least length"));
  EXPECT_THAT(reached("cses-1753", std::string(1000000, 'a') + "\na\n", "1000000\n"),
              testing::IsSupersetOf(
                  {"the text has its greatest length", "the answer has its largest number"}));
  EXPECT_THAT(reached("leetcode-572", "[-2,254]\n[10000,3]\n", "false\n"),
              testing::UnorderedElementsAre("a value of root is -2",
                                            "a value of root is equal to another in its low 8 bits",
                                            "a value of subRoot is greatest"));
  EXPECT_THROW(limits::bounds_of("leetcode-28", "\"a\"\n\"a\"\n", "10000\n"),
               std::invalid_argument);
}

class EachProblem : public Judging, public testing::WithParamInterface<std::string> {
 protected:
  void expect_passes(const std::string& command) const {
    const Result result = sh(command);
    EXPECT_EQ(result.code, 0) << command << "\n" << result;
  }

  // Every input that it can give a solution is one that its own judge could give. The judge hands
  // each to a solution that crashes on an illegal one. That is in the tree, so all share its build.
  void expect_legal_stress() const {
    expect_passes(
        fmt::format("PROBLEM={0} kmp-judge stress {0} --runs 60 --solution "
                    "\"$ROOT/tests/project/legal/main.cpp\" "
                    "--checker /bin/true --time-limit 20 --memory-limit 512 --plain",
                    name));
  }

  // The checker rejects an illegal case, and lists the bounds that a legal one reaches.
  void expect_legal_cases_that_reach_every_bound() const {
    expect_passes(
        fmt::format("PROBLEM={0} REACHED=$PWD/reached kmp-judge run {0} --plain --time-limit 20 "
                    "--memory-limit 512 "
                    "--solution \"$ROOT/tests/project/legal/main.cpp\" --checker "
                    "\"$ROOT/tests/project/reached/main.cpp\"",
                    name));
    limits::Bounds bounds;
    for (const std::string& line : judge::split(slurp(here / "reached"), "\n"))
      bounds[line.substr(1)] |= line[0] == '1';
    EXPECT_FALSE(bounds.empty());
    for (const auto& [bound, is_reached] : bounds)
      EXPECT_TRUE(is_reached) << name << " has no case in which " << bound;
  }

  void expect_legal_small_inputs() const {
    std::set<std::string> inputs;
    for (const std::string& line : judge::split(
             sh("g++ -std=c++11 -I\"$ROOT/judge/include\" " + quote(every) + " && ./a.out").out,
             "\n")) {
      if (!judge::contains(line, "\t")) continue;
      const std::string input = (name == "next-array" ? "1\n" : "") +
                                judge::replaced(line.substr(line.find('\t') + 1), "\t", "\n") +
                                "\n";
      ASSERT_EQ(limits::fault_in(name, input), "") << input;
      ASSERT_TRUE(inputs.insert(input).second) << input << " is listed twice";
    }
    EXPECT_GT(inputs.size(),
              fs::exists(folder / "generators/answer.cpp") && !name.starts_with("leetcode")
                  ? 190U
                  : 20000U);
  }

  void expect_right_on_small_inputs() const {
    // The solutions of next-array are programs, and only one has a function to call.
    const std::string called = name == "next-array"
                                   ? " --function get_next --solution " +
                                         quote(folder / "submissions/accepted/textbook.cpp")
                                   : "";
    const Result result = sh("kmp-judge run --case small-inputs " + name + called);
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_THAT(result.out,
                testing::AllOf(HasSubstr("right on every"), Not(HasSubstr("the first"))));
  }

  // Naming the generator leaves out the small inputs.
  void expect_stress_to_tell_right_from_wrong() const {
    for (const fs::path& file : files_in(folder, ".cpp")) {
      const std::string command =
          fmt::format("kmp-judge stress {} --solution {} --generator {}", name, quote(file),
                      quote(folder / "generators/small.cpp"));
      const bool needs_long_words =
          judge::is_among(file.stem().string(), "hash_modulo_2_64 count_in_an_int one_modulus");
      if (file.filename() == "solution.cpp" || file.filename() == "answer.cpp") {
        expect_passes(command + " --runs 40");
      } else if (file.parent_path().filename() == "wrong_answer" && !needs_long_words) {
        EXPECT_THAT(sh(command).out, HasSubstr(" WA with seed")) << file;
      }
    }
  }

  const std::string name = GetParam();
  const fs::path folder = root() / "problems" / name, every = folder / "generators/every.cpp";
};

TEST_P(EachProblem, KeepsItsPromises) {
  // Unlike `make judge`, this gives LeetCode's form and a tutorial's function the sanitizers.
  if (name.starts_with("leetcode") || fs::exists(every)) expect_passes("kmp-judge run " + name);
  expect_passes(fmt::format("kmp-judge run {} --cases {} --solution {}", name,
                            quote(folder / "data"), quote(folder / "generators/naive.cpp")));
  expect_legal_stress();
  expect_stress_to_tell_right_from_wrong();
  if (!fs::exists(every)) return;
  expect_legal_small_inputs();
  expect_right_on_small_inputs();
}

TEST_P(EachProblem, ReachesEveryBound) { expect_legal_cases_that_reach_every_bound(); }

std::vector<std::string> problem_names() {
  std::vector<std::string> names;
  for (const fs::path& file : files_in(root() / "problems", ".yaml")) {
    if (file.filename() == "problem.yaml") names.push_back(file.parent_path().filename());
  }
  return names;
}

INSTANTIATE_TEST_SUITE_P(Problems, EachProblem, testing::ValuesIn(problem_names()),
                         [](const auto& each) { return judge::replaced(each.param, "-", "_"); });

}  // namespace
