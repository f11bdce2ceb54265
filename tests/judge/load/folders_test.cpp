#include "base/strings.hpp"
#include "load/plan.hpp"
#include "support/judging.hpp"

namespace {

using namespace judge;

class Load : public Sandbox {
 protected:
  Plan load(const fs::path& folder, const Overrides& overrides = {}) {
    Cache cache(here / ".cache", kMiB);
    const auto is_source = [](const fs::path& file) { return file.extension() == ".cpp"; };
    return make_plan(load_problem(folder, folder.filename(), overrides, cache, is_source),
                     overrides);
  }
  Remarks remarks() { return load(here / "p", {.solution = "a.cpp"}).remarks; }
  std::string doubts() { return join(remarks().errors(), "\n"); }
  Strings case_names(const Strings& files) {
    fs::remove_all(here / "p");
    for (const std::string& file : files) put("p/" + file, "1\n");
    Strings names;
    for (const Case& test : load(here / "p").cases) names.push_back(test.name);
    return names;
  }
  // These files are added to a small Kattis package.
  Remarks of_package(const Files& files) {
    case_names({"data/sample/1.in", "data/sample/1.ans"});
    put("p/problem.yaml", "");
    for (const auto& [name, text] : files) put("p/" + name, text);
    return load(here / "p").remarks;
  }
  Plan with_yaml(const std::string& yaml) {
    put("problem.yaml", yaml);
    return load(here);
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

TEST_F(Load, EveryDownloadedLayout) {
  for (const auto& [files, name] :
       std::map<Strings, std::string>{{{"tests/01", "tests/01.a"}, "01"},
                                      {{"in1.txt", "ans1.txt"}, "1"},
                                      {{"a_input0.txt", "a_output0.txt"}, "a_0"},
                                      {{"a_1.in", "a_1.ans"}, "a_1"},
                                      {{"input/input00.txt", "output/output00.txt"}, "00"},
                                      {{"in/x.txt", "out/x.txt"}, "x"},
                                      {{"I.1", "O.1"}, "1"},
                                      {{"t.in.1a", "t.out.1a"}, "t.1a"},
                                      {{"t.dummy.in.1", "t.dummy.out.1"}, "t.dummy.1"},
                                      {{"Input1.TXT", "Output1.TXT"}, "1"},
                                      {{"1.in.txt", "1.out.txt"}, "1"},
                                      {{"a/b/in/1.in", "a/b/out/1.out"}, "a/b/1"}}) {
    EXPECT_EQ(case_names(files), Strings{name});
    EXPECT_EQ(remarks().all_lines(), "") << files[0];
  }
}

TEST_F(Load, WhatLooksLikeACaseIsJudgedOrNamed) {
  EXPECT_EQ(case_names({"1.in", "1.out", "big/2.in", "big/2.ans", "in3.txt", "ans3.txt"}),
            (Strings{"1", "3", "big/2"}));
  EXPECT_THAT(remarks().notes, testing::ElementsAre(HasSubstr("inN.txt")));
  for (const std::string unused :
       {"2.out", "2.inp", "examples.txt", "case2.input", "more/expected_2.txt", "more.zip", "07"}) {
    EXPECT_EQ(case_names({"1.in", "1.out", unused, "input.cpp", "README.md"}), Strings{"1"});
    EXPECT_THAT(doubts(), testing::AllOf(HasSubstr(unused), Not(HasSubstr("input.cpp")),
                                         Not(HasSubstr("README"))));
  }
  case_names({"data/sample/1.in", "data/sample/1.ans", "data/extra/1.in", "data/extra/1.ans"});
  EXPECT_THAT(doubts(), HasSubstr("data/extra/1.in"));
  case_names({"in1.txt", "ans1.txt", "in2.txt"});
  EXPECT_THAT(load(here / "p").remarks.faults,
              testing::ElementsAre(HasSubstr("in2.txt has no answer")));
}

TEST_F(Load, WhatCouldChangeAVerdictIsADoubt) {
  for (const auto& [files, cause] : std::vector<std::pair<Files, std::string>>{
           {{{"static_validator/check.py", ""}}, "static_validator was not run"},
           {{{"output_validators/check.cpp", "int main() {}"}}, "check.cpp was not used"},
           {{{"problem.yaml", "validation: custom"}}, "there is no validator"},
           {{{"problem.yaml", "validator_flags: float_tolerance 1e6"}}, "far off"},
           {{{"problem.yaml", "checker: chk.cpp"}}, "`checker`"},
           {{{"problem.yaml", "judging: {time_limit: 1}"}}, "`judging`"},
           {{{"problem.yaml", "source:\n  name: A\n  memory: 1"}}, "`source.memory`"},
           {{{"problem.yaml", "limits: {time_limit: 1}"}, {".timelimit", "3"}},
            "3 s of .timelimit"},
           {{{"problem.yaml", "limits: {cpu: 1}"}}, "`cpu`"},
           {{{"输入.txt", ""}, {"输出.txt", ""}}, "any known layout"},
           {{{"config.yaml", ""}}, "config.yaml was not read"},
           {{{"data/testdata.yaml", ""}, {"data/test_group.yaml", ""}}, "another file of settings"},
           {{{"generators/larg.cpp", ""}}, "larg.cpp"},
           {{{"generators/generators.yaml", ""}}, "have not been generated"},
           {{{"submissions/Accepted/a.cpp", ""}}, "call the folder accepted"},
           {{{"submissions/a.cpp", ""}}, "in no folder"},
           {{{"data/sample/2.in", "1.in"}, {"data/sample/2.ans", "../sample/1.ans"}},
            "Git for Windows"},
           {{{"data/secret", "sample"}}, "Git for Windows"}}) {
    const Remarks found = of_package(files);
    ASSERT_EQ(found.doubts.size(), 1U) << cause << "\n" << found.all_lines();
    EXPECT_THAT(found.doubts[0].text(), HasSubstr(cause));
  }
}

TEST_F(Load, WhatCouldNotIsANote) {
  const Remarks found =
      of_package({{"problem.yaml", "colour: red\nlicence: cc0\ntype: scoring\nlanguages: cpp"},
                  {"submissions/submissions.yaml", ""},
                  {"submissions/README.md", ""},
                  {"submissions/partially_accepted/a.cpp", ""},
                  {"generators/trees.cpp", ""},
                  {"brute.cpp", ""},
                  {"mine.in", ""},
                  {"data/sample/1.out", ""},
                  {"data/sample/2.in", ".."},
                  {"data/sample/2.ans", "1"},
                  {"data/testdata.yaml", "grader_flags: ignore_sample\n"}});
  EXPECT_EQ(found.errors(), Strings{});
  for (const char* part :
       {"`colour`", "`licence`", "scores", "`languages`", "submissions.yaml", "partially_accepted",
        "trees.cpp", "brute.cpp", "mine.in", "grader_flags"})
    EXPECT_THAT(join(found.notes, "\n"), HasSubstr(part));
}

TEST_F(Load, ASectionOfAnIniFileHidesNoLimit) {
  put("domjudge-problem.ini", "[Problem]\nname: A\ntimelimit = 1\n");
  EXPECT_EQ(load(here).model.limits.applied_to({}).seconds, 1);
}

TEST_F(Load, InfoTomlIsToml) {
  put("in/.keep", "");
  put("info.toml",
      "title = '''\ntimelimit = 9\n'''\n'timelimit' = 1_0\ntests = [{name = 'a.in', number = 1}]");
  EXPECT_EQ(load(here).model.limits.applied_to({}).seconds, 10);
  EXPECT_THAT(load(here).remarks.errors(), testing::ElementsAre(HasSubstr("in/a_00.in")));
  put("info.toml", "timelimit = = 1");
  EXPECT_THROW(load(here), Error);
}

TEST_F(Load, AProblemFromLuoguIsComparedByLines) {
  for (const auto& [yaml, wanted] : std::map<std::string, Comparison>{
           {"source: {url: 'https://www.luogu.com.cn/problem/P1'}", Comparison::lines},
           {"source_url: https://luogu.org/problem/P1", Comparison::lines},
           {"source: {url: 'https://example.com/not-luogu.com'}", Comparison::tokens},
           {"source_url: https://luogu.org/P1\nvalidator_flags: float_tolerance 1e-6",
            Comparison::tokens}}) {
    const Plan plan = with_yaml(yaml);
    EXPECT_EQ(plan.comparison, wanted) << yaml;
    EXPECT_EQ(plan.model.rules.case_sensitive, wanted == Comparison::lines) << yaml;
  }
}

TEST_F(Load, FlagsInProblemYamlGoByAnyOfTheirNames) {
  EXPECT_EQ(with_yaml("output_validator_flags: float_tolerance 1e-4").model.rules.absolute, 1e-4);
  EXPECT_EQ(with_yaml("constants: {eps: 1e-2}\noutput_validator_args: [float_tolerance, '{{eps}}']")
                .model.rules.absolute,
            1e-2);
  put("data/secret/problem.in", "");
  put("data/secret/problem.ans", "");
  put("data/secret/problem.yaml", "output_validator_args: [case_sensitive]");
  EXPECT_TRUE(with_yaml("").cases.at(0).rules.case_sensitive);
}

TEST_F(Load, LegacyLimitsAndFlags) {
  put(".timelimit", "3\r\n");
  put("data/secret/testdata.yaml", "output_validator_flags: float_tolerance 1e-3\n");
  for (const char* name : {"sample/1.in", "sample/1.ans", "secret/g/1.in", "secret/g/1.ans"})
    put("data/" + std::string(name), "");
  const Plan plan = with_yaml("validator_flags: case_sensitive\nlimits:\n  output: 2\n");
  EXPECT_EQ(plan.model.limits.applied_to({}).seconds, 3);
  EXPECT_EQ(plan.model.limits.applied_to({}).memory, 2048 * kMiB);
  EXPECT_EQ(plan.model.limits.applied_to({}).output, 2 * kMiB);
  EXPECT_FALSE(plan.cases.at(0).rules.absolute);
  EXPECT_EQ(plan.cases.at(1).rules.relative, 1e-3);
  EXPECT_TRUE(plan.cases.at(1).rules.case_sensitive);
}

TEST_F(Load, CurrentLimitsAndFlags) {
  put("data/secret/test_group.yaml", "output_validator_args: [space_change_sensitive]\n");
  const Plan plan = with_yaml(
      "\xEF\xBB\xBFproblem_format_version: 2025-09\r\n# \xD6\xD0\r\nlimits: {time_limit: 1.5, "
      "memory: 64}");
  EXPECT_EQ(plan.model.limits.applied_to({}).seconds, 1.5);
  EXPECT_EQ(plan.model.limits.applied_to({}).memory, 64 * kMiB);
  EXPECT_TRUE(plan.model.rules.space_sensitive);
  EXPECT_FALSE(plan.model.rules.case_sensitive);
}

TEST_F(Load, NoBreakSpacesFromAWebPageAreSpaces) {
  EXPECT_EQ(
      with_yaml("limits:\n\u00A0\u00A0time_limit:\u00A01.5\n").model.limits.applied_to({}).seconds,
      1.5);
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
                                          {"type: multi-pass", "not supported"},
                                          {"type: interactve", "not a known type"},
                                          {"limts: {memory: 1}", "did you mean `limits`"},
                                          {"output_validator_flag: case_sensitive", "did you mean"},
                                          {"float_tolerance: 1e-6", "misplaced"},
                                          {"type: submit-answer", "not supported"},
                                          {"problem_format_version: 2099", "not supported"},
                                          {"a: &x [*x]", "nested"},
                                          {"a: " + std::string(20000, '['), "nested"},
                                          {std::string(70000, '#'), "64 KiB"}}) {
    EXPECT_THAT(error_for(yaml), testing::AllOf(HasSubstr("problem.yaml"), HasSubstr(cause)))
        << yaml.substr(0, 40);
  }
}

}  // namespace
