#include "load/problem.hpp"
#include "support/sandbox.hpp"

namespace {

using namespace judge;

class Load : public Sandbox {
 protected:
  Strings case_names(const Strings& files) {
    fs::remove_all(here / "p");
    for (const std::string& file : files) put("p/" + file, "1\n");
    Strings names;
    for (const Case& test : load_problem(here / "p").cases) names.push_back(test.name);
    return names;
  }
  Problem with_yaml(const std::string& yaml) {
    put("problem.yaml", yaml);
    return load_problem(here);
  }
  std::string error_for(const std::string& yaml) {
    try {
      with_yaml(yaml);
    } catch (const Error& error) {
      return error.what();
    }
    return "no error";
  }
};

TEST_F(Load, EveryLayout) {
  EXPECT_EQ(case_names({"10.in", "10.out", "2.IN", "2.OUT", "3.in", "3.ans"}),
            (Strings{"2", "3", "10"}));
  EXPECT_EQ(case_names({"test/a.in", "test/a.out", "test/.b.in", "test/a.in~", "test/#a.in#"}),
            Strings{"a"});
  EXPECT_EQ(case_names({"in/a.in", "out/a.out"}), Strings{"a"});
  EXPECT_EQ(case_names({"data/secret/g/h/1.in", "data/secret/g/h/1.ans", "data/sample/1.in",
                        "data/sample/1.ans", "data/invalid_input/1.in"}),
            (Strings{"sample/1", "secret/g/h/1"}));
}

TEST_F(Load, LegacyLimitsAndFlags) {
  put(".timelimit", "3\r\n");
  put("data/secret/testdata.yaml", "output_validator_flags: float_tolerance 1e-3\n");
  for (const char* name : {"sample/1.in", "sample/1.ans", "secret/g/1.in", "secret/g/1.ans"})
    put("data/" + std::string(name), "");
  const Problem problem = with_yaml("validator_flags: case_sensitive\nlimits:\n  output: 2\n");
  EXPECT_EQ(problem.limits.seconds, 3);
  EXPECT_EQ(problem.limits.memory, 2048 * kMiB);
  EXPECT_EQ(problem.limits.output, 2 * kMiB);
  EXPECT_FALSE(problem.cases.at(0).rules.absolute);
  EXPECT_EQ(problem.cases.at(1).rules.relative, 1e-3);
  EXPECT_TRUE(problem.cases.at(1).rules.case_sensitive);
}

TEST_F(Load, CurrentLimitsAndFlags) {
  put("data/secret/test_group.yaml", "output_validator_args: [space_change_sensitive]\n");
  const Problem problem = with_yaml(
      "\xEF\xBB\xBFproblem_format_version: 2025-09\r\n# \xD6\xD0\r\nlimits: {time_limit: 1.5, "
      "memory: 64}");
  EXPECT_EQ(problem.limits.seconds, 1.5);
  EXPECT_EQ(problem.limits.memory, 64 * kMiB);
  EXPECT_TRUE(problem.rules.space_sensitive);
  EXPECT_FALSE(problem.rules.case_sensitive);
}

TEST_F(Load, BadSettingsNameTheFileAndTheCause) {
  for (const auto& [yaml, cause] :
       std::map<std::string, std::string>{{"limits: {time_limit: 2s}", "no unit"},
                                          {"limits: {memory: -1}", "above 0"},
                                          {"limits: 3", "key: value"},
                                          {"limits: {timelimit: 1}", "did you mean `time_limit`"},
                                          {"time_limit: 1", "misplaced"},
                                          {"a: 1\na: 2", "twice"},
                                          {"a: [", "valid YAML"},
                                          {"validator_flags: float_tolerance", "put a number"},
                                          {"validator_flags: loose", "unknown flag"},
                                          {"type: interactive", "not supported"},
                                          {"validation: custom interactive", "not supported"},
                                          {"problem_format_version: 2099", "not supported"},
                                          {"a: &x [*x]", "nested"},
                                          {"a: " + std::string(20000, '['), "nested"},
                                          {std::string(70000, '#'), "64 KiB"}}) {
    EXPECT_THAT(error_for(yaml), testing::AllOf(HasSubstr("problem.yaml"), HasSubstr(cause)))
        << yaml.substr(0, 40);
  }
}

}  // namespace
