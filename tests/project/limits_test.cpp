// Every input that a shipped problem can give a solution is one that its own judge could give.
#include "project/limits.hpp"

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

using Limits = Judging;

TEST_F(Limits, AnIllegalInputIsFound) {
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

TEST_F(Limits, EverySmallInputIsLegalAndListedOnce) {
  for (const fs::path& file : files_in(root() / "problems", ".cpp")) {
    if (file.filename() != "every.cpp") continue;
    const std::string name = file.parent_path().parent_path().filename();
    std::set<std::string> inputs;
    for (const std::string& line : judge::split(
             sh("g++ -std=c++11 -I\"$ROOT/judge/include\" " + quote(file) + " && ./a.out").out,
             "\n")) {
      if (!judge::contains(line, "\t")) continue;
      const std::string input = (name == "next-array" ? "1\n" : "") +
                                judge::replaced(line.substr(line.find('\t') + 1), "\t", "\n") +
                                "\n";
      ASSERT_EQ(limits::fault_in(name, input), "") << name << " " << input;
      ASSERT_TRUE(inputs.insert(input).second) << name << " " << input;
    }
    EXPECT_GT(inputs.size(), 20000U) << name;
  }
}

// The judge hands each input to this solution, which crashes on an illegal one.
TEST_F(Limits, EveryCaseAndEveryStressInputIsLegal) {
  put("legal.cpp", "#include <bits/stdc++.h>\n#include \"" +
                       (root() / "tests/project/limits.hpp").string() + R"("
    int main() {
      std::ios::sync_with_stdio(false);
      std::ostringstream input;
      input << std::cin.rdbuf();
      const std::string fault = limits::fault_in(getenv("PROBLEM"), input.str());
      std::cerr << fault;
      return !fault.empty();
    })");
  for (const fs::path& file : files_in(root() / "problems", ".yaml")) {
    if (file.filename() != "problem.yaml") continue;
    const std::string name = file.parent_path().filename();
    for (const char* action : {"run", "stress --runs 60"}) {
      const Result result =
          sh("PROBLEM=" + name + " kmp-judge " + action + " " + name +
             " --solution legal.cpp --checker /bin/true --time-limit 20 --memory-limit 512");
      EXPECT_EQ(result.code, 0) << result;
    }
  }
}

}  // namespace
