// One pass over the shipped problems. Each has one test, so no two tests build the same program.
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

class EachProblem : public Judging, public testing::WithParamInterface<std::string> {
 protected:
  void expect_passes(const std::string& command) const {
    const Result result = sh(command);
    EXPECT_EQ(result.code, 0) << command << "\n" << result;
  }

  // Every input that it can give a solution is one that its own judge could give. The judge hands
  // each to a solution that crashes on an illegal one. That is in the tree, so all share its build.
  void expect_legal_inputs() const {
    for (const char* action : {"run", "stress --runs 60"})
      expect_passes(fmt::format(
          "PROBLEM={0} kmp-judge {1} {0} --solution \"$ROOT/tests/project/legal/main.cpp\" "
          "--checker /bin/true --time-limit 20 --memory-limit 512",
          name, action));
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
    EXPECT_GT(inputs.size(), 20000U);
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
  expect_legal_inputs();
  expect_stress_to_tell_right_from_wrong();
  if (!fs::exists(every)) return;
  expect_legal_small_inputs();
  expect_right_on_small_inputs();
}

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
