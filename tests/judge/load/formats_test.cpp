// Each format is held to its own rules, and what it does not read is named.
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

using testing::AllOf;

std::string prints(const std::string& text) { return program("puts(\"" + text + "\");"); }

class Formats : public Judging {
 protected:
  void fresh(const Files& files) const {
    fs::remove_all(here / "cases");
    put_all(files, "cases/");
  }
  std::string rules(const std::string& options = "") const {
    return nlohmann::json::parse(judge(kEcho, "--json " + options).out)
        .at("rules")
        .at(0)
        .at("text");
  }
  const std::string polygon =
      "<problem><judging><testset><time-limit>500</time-limit><memory-limit>67108864</memory-limit>"
      "<input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a"
      "</answer-path-pattern></testset></judging>";
};

TEST_F(Formats, TheReportSaysWhatTheVerdictRestsOn) {
  fresh({{"1.in", "7"}, {"1.out", "7"}, {"2.in", "7"}, {"2.out", "7"}});
  EXPECT_THAT(
      judge(kEcho, "--verbose").out,
      HasSubstr("\nrules 2 s (our default), 512 MiB (our default); compared as tokens\nPASS"));
  // Without --verbose, only what a user might not expect.
  const std::string limits = "--time-limit 0.1 --memory-limit 99";
  EXPECT_THAT(judge(kEcho).out,
              HasSubstr("\nrules 2 s (our default), 512 MiB (our default)\nPASS"));
  EXPECT_THAT(judge(kEcho, limits).out, Not(HasSubstr("rules")));
  EXPECT_THAT(judge(kEcho, limits + " --tolerance 0.5").out,
              HasSubstr("rules compared as tokens within"));
  EXPECT_THAT(judge(program("for (;;) getpid();"), limits).out, HasSubstr("rules 0.1 s"));
  EXPECT_EQ(rules("--time-limit 3 --strict"),
            "3 s (--time-limit), 512 MiB (our default); compared as bytes");
  EXPECT_THAT(rules("--checker /bin/true"), testing::EndsWith("judged by the checker true"));
  put("cases/config.yaml",
      "memory: 64m\ncases: [{input: 1.in, output: 1.out, time: 3s}, {input: 2.in, output: 2.out}]");
  EXPECT_EQ(rules(),
            "1 to 3 s (Hydro's default, config.yaml), 64 MiB (config.yaml); compared as lines");
  const auto json = nlohmann::json::parse(judge(kEcho, "--json").out)["rules"][0];
  EXPECT_EQ(json["seconds"].dump(),
            R"([{"origin":"Hydro's default","value":1.0},{"origin":"config.yaml","value":3.0}])");
  EXPECT_EQ(json["comparison"], "lines");
  put("cases/problem.yaml", "validator_flags: float_tolerance 1e-3");
  put("cases/domjudge-problem.ini", "color='red'\ntimelimit='1.5'\n");
  EXPECT_EQ(rules(),
            "1.5 s (domjudge-problem.ini), 2048 MiB (Kattis's default); compared as tokens in any "
            "letter case within 0.001");
}

TEST_F(Formats, AFileThatNothingClaimedIsNamedAndNotTrusted) {
  for (const std::string unused :
       {"checker.cpp", "tools/chk.py", "output_validator/v.cpp", "gen.py", "generators/larg.cpp",
        "problem.yml", "problem.yaml.txt", ".timelimit", "limits.json", "more/config.yaml",
        "2.in.gz", "a.in2", "examples.txt"}) {
    fresh({{"in/1.txt", "7"},
           {"out/1.txt", "8"},
           {unused, program("")},
           {"notes.md", ""},
           {"b.cpp", ""}});
    const Result result = judge(kEcho);
    // These could not change the verdict; the last three have no setting in them.
    const bool is_note =
        judge::is_among(unused, "gen.py problem.yml problem.yaml.txt more/config.yaml");
    EXPECT_EQ(result.code, is_note ? 1 : 2) << unused;
    EXPECT_THAT(result.out, AllOf(HasSubstr("left out cases/" + unused + ":"),
                                  Not(HasSubstr("notes.md")), Not(HasSubstr("b.cpp"))));
  }
  fresh({{"1.in", "7"}, {"1.out", "8"}, {"checker.cpp", program("")}});
  EXPECT_THAT(judge(kEcho, "--checker cases/checker.cpp").out,
              AllOf(HasSubstr("PASS"), Not(HasSubstr("note"))));
  fresh({{"1.in.gz", "7"}, {"1.out.gz", "7"}});
  EXPECT_THAT(judge(kEcho).err, HasSubstr("1.in.gz is compressed"));
}

TEST_F(Formats, AKeyThatIsNotReadIsNamedAtAnyDepth) {
  for (const auto& [file, text] :
       Files{{"problem.yaml", "source:\n  name: A\n  odd_key: 1"},
             {"problem.yaml", "limits: {time_multipliers: {odd_key: 1}}"},
             {"config.yaml", "subtasks: [{odd_key: 1}]"},
             {"config.yaml", "subtasks: [{cases: [{input: 1.in, output: 1.out, odd_key: 1}]}]"},
             {"config.yml", "1.in: {odd_key: 1}"},
             {"domjudge-problem.ini", "odd_key=1"},
             {"info.toml", "[[tests]]\nodd_key = 1"},
             {"problem.xml", polygon + "<assets><odd_key/></assets></problem>"}}) {
    fresh({{"1.in", "7"}, {"1.out", "7"}, {"in/.keep", ""}, {file, text}});
    EXPECT_THAT(judge(kEcho).out, testing::ContainsRegex("odd_key[^\n]* was not read")) << text;
  }
  fresh({{"1.in", "7"}, {"1.out", "7"}, {"problem.yaml", "name: A\n---\nlimits: {memory: 1}"}});
  EXPECT_THAT(judge(kEcho).err, HasSubstr("`---`"));
}

TEST_F(Formats, ALibraryCheckerProblemIsJudgedAsItsRepositoryHasIt) {
  put("common/testlib.h", "#define ACCEPT 0\n");
  put_all({{"info.toml",
            "title = 'Z = z'\ntimelimit = 5.0 # seconds\nforum = "
            "\"https://example.com\"\n\n[[tests]]\n    name = \"example.in\"\n"
            "    number = 2\n[[solutions]]\n    name = \"wa.cpp\"\n    expect = \"WA\"\n[params]\n "
            "   N_MAX = 500_000\n"},
           {"checker.cpp", "#include \"testlib.h\"\n" + program("return ACCEPT;")},
           {"gen/example_00.in", "1"},
           {"gen/random.cpp", ""},
           {"sol/correct.cpp", ""},
           {"verifier.cpp", ""},
           {"hash.json", ""},
           {"task.md", ""},
           {"in/example_00.in", "1"},
           {"out/example_00.out", "2"}},
          "string/z/");
  put("my.cpp", kEcho);
  const std::string run = "kmp-judge run string/z my.cpp";
  EXPECT_THAT(sh(run).out, HasSubstr("in/example_01.in, which the folder lacks"));
  put_all({{"in/example_01.in", "1"}, {"out/example_01.out", "2"}}, "string/z/");
  EXPECT_THAT(sh(run).out, AllOf(HasSubstr("PASS"), HasSubstr("5 s (info.toml), 1024 MiB"),
                                 Not(HasSubstr("note"))));
}

TEST_F(Formats, HydroComparesLinesWithLetterCase) {
  for (const Files& settings : {Files{{"testdata/config.yaml", "type: default"}},
                                Files{{"problem.yaml", "pid: P1\nowner: 2\ntitle: T\ntag: []"}}}) {
    fresh({{"testdata/a1.in", ""}, {"testdata/a1.out", "YES 1\n2\n"}, settings[0]});
    EXPECT_EQ(verdicts(prints("YES 1 \\n2\\n\\n")), "AC");
    EXPECT_EQ(verdicts(prints("YES 1 2")), "WA");
    EXPECT_EQ(verdicts(prints("yes 1\\n2")), "WA");
    EXPECT_EQ(rules(), "1 s (Hydro's default), 256 MiB (Hydro's default); compared as lines");
  }
}

TEST_F(Formats, HydrosCheckersAndCases) {
  const auto with = [&](const std::string& config) {
    fresh({{"a2-1.in", "7"}, {"a2-1.out", "8"}, {"chk.cc", program("")}, {"config.yaml", config}});
    return judge(kEcho);
  };
  EXPECT_THAT(with("checker: chk.cc").out,
              AllOf(HasSubstr("WA on"), HasSubstr("chk.cc was not used")));
  EXPECT_THAT(with("checker_type: testlib\nchecker: wcmp").err, HasSubstr("bundled with Hydro"));
  EXPECT_EQ(verdicts(kEcho, "--checker cases/chk.cc"), "AC");
  for (const auto& [config, wanted] : Files{
           {"checker_type: testlib\nchecker: chk.cc\ncases: [{input: a2-1.in, output: /dev/null}]",
            "AC"},
           {"cases: [{input: a2-1.in}]", "WA"},
           {"cases: [{output: a2-1.out}]", "WA"}}) {
    with(config);
    EXPECT_EQ(verdicts(kEcho), wanted) << config;
  }
  EXPECT_THAT(with("subtasks: [{id: 1, time: 3s}, {id: 2, time: 4s}]").out, HasSubstr("rules 4 s"));
  for (const std::string key : {"cases", "subtasks"})
    EXPECT_THAT(with(key + ": {input: a2-1.in}").err,
                HasSubstr("config.yaml: `" + key + "` must be a list"));
}

TEST_F(Formats, ALinkedGroupIsJudgedByItsOwnRulesAndABadLinkIsNamed) {
  fresh({{"problem.yaml", ""},
         {"data/secret/a/cases/1.in", "0.3"},
         {"data/secret/a/cases/1.ans", "0.33"},
         {"data/secret/a/test_group.yaml", "output_validator_args: [float_tolerance, 0.1]"}});
  sh("cd cases/data/secret; ln -s a/cases b; ln -s nowhere c; ln -s .. a/up");
  EXPECT_EQ(verdicts(kEcho), "AC WA");
  EXPECT_THAT(judge(kEcho).out, AllOf(HasSubstr("secret/c: it links to nothing"),
                                      HasSubstr("a/up: it links to a folder above")));
}

TEST_F(Formats, APackagesIncludedFilesWinAndAreThereAtRunTime) {
  fresh({{"problem.yaml", ""},
         {"data/secret/1.in", ""},
         {"data/secret/1.ans", "2 x"},
         {"include/cpp/n.h", "int n = 2;"},
         {"include/cpp/table.txt", "x"}});
  put("mine/n.h", "int n = 3;");
  put("mine/main.cpp",
      "#include \"n.h\"\n" + program("printf(\"%d %c\", n, fgetc(fopen(\"table.txt\", \"r\")));"));
  EXPECT_THAT(sh("kmp-judge run cases --solution mine").out,
              AllOf(HasSubstr("PASS"), HasSubstr("replaces mine/n.h")));
}

TEST_F(Formats, AWrongSubmissionsCrashIsNamedBeforeOrAfterItsCatch) {
  for (const std::string crash : {"1", "2"}) {
    fresh({{"1.in", "1"},
           {"1.out", "1"},
           {"2.in", "2"},
           {"2.out", "2"},
           {"submissions/wrong_answer/w.cpp", program("return getchar() == '" + crash + "';")}});
    EXPECT_THAT(sh("kmp-judge run cases").out, HasSubstr("w.cpp also gets RE on " + crash));
  }
}

TEST_F(Formats, PolygonsSolutionsMustEarnTheirTags) {
  const auto tagged = [&](const std::map<std::string, std::string>& sources) {
    std::string list;
    fresh({{"tests/01", "7"}, {"tests/01.a", "7"}});
    for (const auto& [tag, source] : sources) {
      put("cases/solutions/" + tag + ".cpp", source);
      list += "<solution tag='" + tag + "'><source path='solutions/" + tag +
              ".cpp' type='cpp.g++20'/></solution>";
    }
    put("cases/problem.xml",
        polygon + "<assets><solutions>" + list + "</solutions></assets></problem>");
    return sh("kmp-judge run cases --json");
  };
  const Result good = tagged({{"do-not-run", ""},
                              {"main", "constinit int a = 0;\n" + kEcho},
                              {"rejected", program("abort();")},
                              {"time-limit-exceeded-or-accepted", kEcho},
                              {"wrong-answer", prints("8")}});
  EXPECT_EQ(verdicts(good), "AC RE AC WA");
  EXPECT_EQ(good.code, 0);
  EXPECT_THAT(good.out, HasSubstr("skipped cases/solutions/do-not-run.cpp"));
  EXPECT_EQ(tagged({{"wrong-answer", kEcho}}).code, 1);
  EXPECT_EQ(tagged({{"time-limit-exceeded-or-accepted", prints("8")}}).code, 1);
}

TEST_F(Formats, ACaseThatStressSavedCountsBesideAList) {
  put("gen.cpp", prints("8"));
  put("echo.cpp", kEcho);
  put("my.cpp", prints("7"));
  for (const auto& settings :
       Files{{"problem.xml", polygon + "</problem>"},
             {"config.yaml", "cases: [{input: tests/01, output: tests/01.a}]"}}) {
    fresh({{"tests/01", "7"}, {"tests/01.a", "7"}, settings});
    sh("kmp-judge stress cases --solution my.cpp --generator gen.cpp --reference echo.cpp --save");
    EXPECT_EQ(verdicts(prints("7")), "AC WA");
  }
}

TEST_F(Formats, ANameMeansEveryCaseThatHasIt) {
  fresh({{"a/x.in", "7"},
         {"a/x.out", "7"},
         {"generators/naive.cpp", kEcho},
         {"generators/large.cpp", program("puts(argc > 1 ? \"8\" : \"x\");")}});
  EXPECT_EQ(verdicts(prints("7"), "--case x"), "AC WA");
  EXPECT_EQ(verdicts(prints("7"), "--case a/x"), "AC");
  add_case("x", "7", "7");
  EXPECT_THAT(judge(prints("7"), "--case x").out, HasSubstr("did not run generated/x"));
}

TEST_F(Formats, WhatHydroDoesAndTheJudgeCannotIsRefusedByName) {
  for (const auto& [config, said] :
       Files{{"user_extra_files: [compile.sh, grader.cpp]\n", "a grader (compile.sh, grader.cpp)"},
             {"type: submit_answer\nfilename: result.txt\n", "submit_answer problems"}}) {
    fresh({{"1.in", "7"}, {"1.out", "7"}, {"config.yaml", config}});
    EXPECT_THAT(judge(kEcho).err, HasSubstr(said));
  }
}

TEST_F(Formats, In1GoesWithOut1) {
  fresh({{"in1.txt", "7"}, {"out1.txt", "7"}, {"in2.txt", "7"}, {"out2.txt", "8"}});
  EXPECT_EQ(verdicts(kEcho), "AC WA");
}

}  // namespace
