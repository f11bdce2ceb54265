// What was released keeps working. tests/released/ is frozen: add to it, and change nothing there.
// Each names.txt is what the names.cpp beside it printed with its release, and second/contests is
// what the second release's listener made of message.json.
#include <nlohmann/json.hpp>
#include <regex>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

class Released : public Judging {
 protected:
  Released() {
    patience = 240;
    sh("cp -R \"$ROOT\"/tests/released/* .");
  }

  static void expect_keys(const nlohmann::json& object, const std::string& keys) {
    for (const std::string& key : judge::split(keys)) EXPECT_TRUE(object.contains(key)) << key;
  }
  void expect_exit(int code, const std::string& command) const {
    const Result result = sh(command);
    EXPECT_EQ(result.code, code) << command << "\n" << result;
  }
  // Those of fourth/functions.txt whose files have one of these extensions.
  void expect_functions_judged(const std::string& extensions) const {
    const std::string text = slurp(here / "fourth/functions.txt");
    const std::regex heading(R"(=== (.+): (\S+) (my\.\w+)(.*)\n)"), choice(R"(<<(.*?)\|(.*?)>>)");
    int judged = 0;
    for (std::sregex_iterator each(text.begin(), text.end(), heading), end; each != end; ++each) {
      const std::string problem = each->str(2), file = each->str(3), rest = each->suffix();
      if (!judge::is_among(fs::path(file).extension().string(), extensions)) continue;
      const std::string cases =
          fs::exists(here / problem) ? "" : " --cases \"$ROOT\"/problems/" + problem + "/data";
      for (const bool wrong : {false, true}) {
        put(file,
            std::regex_replace(rest.substr(0, rest.find("\n===")), choice, wrong ? "$2" : "$1"));
        const Result result =
            sh(fmt::format("kmp-judge run --json {} {}{}{}", problem, file, each->str(4), cases));
        EXPECT_EQ(result.code, wrong) << each->str() << result;
        EXPECT_EQ(judge::contains(verdicts(result), "WA"), wrong) << each->str() << result;
      }
      ++judged;
    }
    EXPECT_GT(judged, 0);
  }
  const std::string right = "stdin/submissions/accepted/solution.cpp",
                    wrong = "stdin/submissions/wrong_answer/six.cpp";
};

TEST_F(Released, EveryNameGivesTheSameResult) {
  for (const std::string release : {".", "second", "third", "fourth"}) {
    EXPECT_EQ(
        sh("cd " + release +
           "; g++ -std=c++11 -I\"$ROOT/snippets\" -I\"$ROOT/judge/include\" names.cpp && ./a.out 7")
            .out,
        slurp(here / release / "names.txt"));
  }
}

TEST_F(Released, EachKindOfFolderOpensWhole) {
  for (const auto& [folder, wanted] : std::map<std::string, std::string>{
           {"stdin",
            "sample/1=AC secret/stress-1=AC generated/ones=AC sample/1=AC secret/stress-1=WA "},
           {"leetcode", "sample/1=AC "},
           {"legacy", "secret/group/1=AC "},
           {"plain", "stress-1=AC "},
           {"second/contests/Judge-Round-1", "sample/1=AC sample/2=AC "},
           {"second/pasted", "testcases/1=AC testcases/2=AC testcases/3=AC "},
           {"second/shell/sum.sh --languages second/languages.yaml", "1=AC "},
           {"third/listed", "testcases/1=AC testcases/2=AC "},
           {"third/shell/sum.sh --languages third/languages.yaml", "1=AC "}}) {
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

using LanguagesReleased = Released;

TEST_F(LanguagesReleased, LeetCodesFormInEachLanguage) {
  for (const std::string file : {"scale.py", "scale.java", "scale.js", "scale.go"})
    EXPECT_EQ(verdicts(sh("kmp-judge run third/listed --json third/" + file)), "AC AC") << file;
}

TEST_F(Released, TutorialsFunctionsInC) { expect_functions_judged(".c"); }
TEST_F(Released, TutorialsFunctionsInCpp) { expect_functions_judged(".cpp"); }
TEST_F(LanguagesReleased, TutorialsFunctions) { expect_functions_judged(".py .java .js .go"); }

TEST_F(Released, EveryFlagAndKeyOfTheFourthRelease) {
  put("none.c", "int count(char* line, char* word) { return 0; }\n");
  expect_exit(0, "kmp-judge run stdin leetcode --plain --first leetcode,stdin");
  expect_exit(0, "kmp-judge run stdin --case sample/1 --case stress-1 --solution " + right);
  expect_exit(1, "kmp-judge run stdin --debugger=gdb --solution " + wrong);
  expect_exit(1, "kmp-judge stress stdin --plain --debugger --solution " + wrong);
  EXPECT_THAT(sh("kmp-judge run fourth/counts none.c --case sample/1").out,
              HasSubstr("echo 'ab' in 'abab'"));
  const auto report = nlohmann::json::parse(sh("kmp-judge run fourth/counts none.c --json").out);
  EXPECT_EQ(report["results"][0]["hint"], "The word occurs twice.");
  EXPECT_EQ(report["results"][1]["hint"], "Occurrences may overlap.");
  EXPECT_EQ(report["rules"][0]["sanitizers"], true);
  EXPECT_EQ(report["rules"][0]["shared_process"], true);
  put("box.txt", "[1]\n");
  expect_keys(nlohmann::json::parse(
                  sh("kmp-judge run second/pasted --cases box.txt --json").out)["unanswered"][0],
              "cpu_ms memory_kib");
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

TEST_F(Released, EveryFlagOfTheSecondRelease) {
  put("yes.cpp", program("return 0;"));
  put("lib/mine.h", "");
  put("uses.cpp", "#include <mine.h>\n" + kEcho);
  const std::string problem = "second/contests/Judge-Round-1/*";
  expect_exit(0, "kmp-judge run --cases " + problem + "/data second/echo.cpp --file-io c");
  expect_exit(0, "kmp-judge run plain yes.cpp --interactor yes.cpp");
  expect_exit(0,
              "kmp-judge run --cases second/pasted/testcases.txt second/pasted/*/*/same.cpp "
              "--any-order=deep");
  expect_exit(1, "kmp-judge run second/pasted --any-order=false");
  expect_exit(0, "kmp-judge expand uses.cpp --include lib --cxx g++");
  expect_exit(0, "kmp-judge stress stdin --runs 9 --generator-args '1 2' --solution " + right);
  expect_exit(
      0,
      R"sh(kmp-judge listen second/contests --port 0 --template yes.cpp >log & trap "kill $!" EXIT
    until port=$(grep -oP '127.0.0.1:\K\d+' log); do sleep 0.05; done; exec 3<>/dev/tcp/127.0.0.1/$port
    { printf '%s\r\n' 'POST / HTTP/1.1' 'Host: localhost' 'Content-Type: application/json' \
      "Content-Length: $(wc -c <second/message.json)" ''; cat second/message.json; } >&3
    grep 200 <&3 && grep '0 new samples' log && diff -r second/contests "$ROOT/tests/released/second/contests")sh");
  expect_exit(0, "kmp-explain --pattern abab --check 0112 --lang zh");
  expect_exit(1, "kmp-explain --pattern abab --check 0113 --lang en");
}

TEST_F(Released, EveryMakeTargetAndVariable) {
  const std::string help = sh("make -sC \"$ROOT\" help").out;
  for (const std::string& target :
       judge::split("judge stress paste new explain vscode test test-neon test-browser "
                    "test-mutants lint bench install uninstall dist clean help listen notebook "
                    "test-languages test-windows test-notebook test-posix"))
    EXPECT_THAT(help, HasSubstr("make " + target + " "));
  const auto planned = [&](const std::string& arguments) {
    return sh("make -snC \"$ROOT\" " + arguments).out;
  };
  const std::string all =
      planned("judge P=p SRC=s DIR=d CASE=c STD=s JUNIT=j CHECKER=c DEBUG=1 WATCH=1 ARGS=--mine") +
      planned("stress GEN=g REF=r SEED=1 SAVE=1") +
      planned("explain TEXT=t PATTERN=p HTML=h CHECK=c") +
      planned("stress INTERACTOR=i FILE_IO=f INCLUDE=i GEN_ARGS=g") +
      planned("listen PORT=1 TEMPLATE=t") + planned("judge PLAIN=1 DEBUGGER=1");
  for (const std::string& flag :
       judge::split("solution cases case std junit checker debug watch mine generator reference "
                    "seed save text pattern html check interactor file-io include generator-args "
                    "port template plain debugger"))
    EXPECT_THAT(all, testing::ContainsRegex("--" + flag + "[ \n]"));
}

TEST_F(Released, EveryJsonKey) {
  const auto report = nlohmann::json::parse(sh("kmp-judge run plain --json").out);
  expect_keys(report, "results notes errors unanswered rules");
  expect_keys(report["rules"][0],
              "problem solution seconds memory_mib output_mib comparison checkers text");
  expect_keys(report["rules"][0]["seconds"][0], "value origin");
  EXPECT_EQ(
      nlohmann::json::parse(sh("kmp-judge run third/listed --json").out)["rules"][0]["comparison"],
      "values");
  expect_keys(report["results"][0],
              "problem solution case verdict expected reason cpu_ms wall_ms memory_kib group");
  put("box.txt", "[1]\n");
  expect_keys(nlohmann::json::parse(
                  sh("kmp-judge run second/pasted --cases box.txt --json").out)["unanswered"][0],
              "problem solution case output");
  const auto lesson =
      nlohmann::json::parse(sh("kmp-explain --text aab --pattern ab --convention minus-one --all "
                               "--build --full --json --html page.html")
                                .out);
  expect_keys(lesson, "tables pattern text first_match matches comparisons traces builds reasons");
  expect_keys(
      nlohmann::json::parse(sh("kmp-explain --pattern abab --check 0113 --json").out)["check"],
      "fits nearest first_wrong note equally_near");
  const auto exam =
      nlohmann::json::parse(sh("kmp-explain --text abaabab --pattern abab --exam --json").out);
  for (const char* table : {"next", "nextval"}) {
    expect_keys(exam["exam"][table], "longest_slide longest_slide_made mismatches");
    expect_keys(exam["exam"][table]["mismatches"][0], "i j next_i next_j slide");
  }
  expect_keys(lesson["builds"]["prefix"][0], "table i j equal entry note");
  const std::string conventions =
      "prefix shifted minus_one nextval textbook_next textbook_nextval ";
  expect_keys(lesson["tables"], conventions + "slide_next slide_nextval");
  expect_keys(lesson["comparisons"], "brute_force next nextval");
  expect_keys(lesson["traces"], conventions + "brute_force");
  expect_keys(lesson["traces"]["prefix"][0], "start known matched end entry kept note");
}

}  // namespace
