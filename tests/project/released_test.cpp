// The two promises of docs/reference/development.md. Each file in tests/released/names has beside
// it what it printed with the last release. tests/released/formats has a folder for each format
// version, which never changes; 2/contests is what that version's listener made of 2/message.json.
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

class Released : public Judging {
 protected:
  Released() {
    patience = 240;
    sh("cp -R \"$ROOT\"/tests/released/formats/* .");
  }

  static void expect_keys(const nlohmann::json& object, const std::string& keys) {
    for (const std::string& key : judge::split(keys)) EXPECT_TRUE(object.contains(key)) << key;
  }
  void expect_exit(int code, const std::string& command) const {
    const Result result = sh(command);
    EXPECT_EQ(result.code, code) << command << "\n" << result;
  }
  // `cases` has each case with its verdict.
  void expect_whole(const std::string& arguments, const std::string& cases) const {
    const Result result = sh("kmp-judge run --json " + arguments);
    judge::Strings found;
    for (const Entry& entry : entries(result)) found.push_back(entry.name + "=" + entry.verdict);
    EXPECT_EQ(judge::join(found, " "), cases);
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_THAT(result.out, Not(HasSubstr("not read")));
  }
  nlohmann::json report_of(const std::string& arguments) const {
    return nlohmann::json::parse(sh("kmp-judge run --json " + arguments).out);
  }

  const std::string right = "1/stdin/submissions/accepted/solution.cpp",
                    wrong = "1/stdin/submissions/wrong_answer/six.cpp";
};

using StoredFolders = Released;

TEST_F(StoredFolders, Version1) {
  expect_whole("1/stdin",
               "sample/1=AC secret/stress-1=AC generated/ones=AC sample/1=AC secret/stress-1=WA");
  expect_whole("1/leetcode", "sample/1=AC");
  expect_whole("1/legacy", "secret/group/1=AC");
  expect_whole("1/plain", "stress-1=AC");
  expect_exit(0, "kmp-judge stress 1/leetcode --runs 9 --solution 1/leetcode/*/accepted/*.cpp");
}

TEST_F(StoredFolders, Version2) {
  expect_whole("2/contests/Judge-Round-1", "sample/1=AC sample/2=AC");
  expect_whole("2/pasted", "testcases/1=AC testcases/2=AC testcases/3=AC");
  put("yes.cpp", program("return 0;"));
  expect_exit(
      0,
      R"sh(kmp-judge listen 2/contests --port 0 --template yes.cpp >log & trap "kill $!" EXIT
    until port=$(grep -oP '127.0.0.1:\K\d+' log); do sleep 0.05; done; exec 3<>/dev/tcp/127.0.0.1/$port
    { printf '%s\r\n' 'POST / HTTP/1.1' 'Host: localhost' 'Content-Type: application/json' \
      "Content-Length: $(wc -c <2/message.json)" ''; cat 2/message.json; } >&3
    grep 200 <&3 && grep '0 new samples' log && diff -r 2/contests "$ROOT/tests/released/formats/2/contests")sh");
}

TEST_F(StoredFolders, Version3) {
  expect_whole("3/listed", "testcases/1=AC testcases/2=AC");
  expect_whole("3/shell/sum.sh --languages 3/languages.yaml", "1=AC");
}

TEST_F(StoredFolders, Version4) {
  const std::string count = R"(int count(char* line, char* word) {
    int found = 0;
    for (; (line = strstr(line, word)); ++line) found += STEP;
    return found; })";
  put("count.c", judge::replaced(count, "STEP", "1"));
  expect_whole("4/counts count.c", "sample/1=AC secret/1=AC");
  put("ranks.c", R"(void ranks(Word word, int* table) {
    for (int i = 1; i <= word.size; ++i) table[i] = word.letters[i] - 'a' + 1; })");
  expect_whole("4/ranks ranks.c", "sample/1=AC");
  put("count.c", judge::replaced(count, "STEP", "0"));
  EXPECT_THAT(sh("kmp-judge run 4/counts count.c --case sample/1").out,
              HasSubstr("echo 'ab' in 'abab'"));
  const auto results = report_of("4/counts count.c")["results"];
  EXPECT_EQ(results[0]["hint"], "The word occurs twice.");
  EXPECT_EQ(results[1]["hint"], "Occurrences may overlap.");
}

TEST_F(StoredFolders, Version5) {
  const auto save = [&](const std::string& start) {
    put("my.c", "int other(char* a, char* b) { return 9; }\nint locate(char* line, char* word) {" +
                    start + "char* at = strstr(line, word); return at ? at - line : -1; }");
  };
  save("");
  expect_whole("5/occurs my.c", "small-inputs=AC sample/1=AC secret/long=AC secret/short=AC");
  save("if (!strcmp(line, word)) return -1;");
  const auto list = report_of("5/occurs my.c")["results"][0];
  EXPECT_THAT(list["hint"].get<std::string>(), HasSubstr("the word is the whole line"));
  expect_keys(list["small_inputs"], "bound total tried wrong failing_input");
  EXPECT_EQ(list["small_inputs"]["total"], 14 * 6);
  EXPECT_EQ(list["small_inputs"]["wrong"], 6);
  save("for (volatile int slow = strlen(line) > 99; slow;) {}");
  EXPECT_THAT(sh("kmp-judge run 5/occurs my.c").out, HasSubstr("A linear search is quick enough."));
  put("whole.cpp", program("getchar(); puts(\"2\");"));
  EXPECT_THAT(sh("kmp-judge run 5/occurs whole.cpp 2>&1").out, HasSubstr("another problem: whole"));
}

TEST_F(Released, EveryNameGivesTheSameResult) {
  for (const std::string subject : {"searching", "structures", "generators"}) {
    const fs::path stem = root() / "tests/released/names" / subject;
    const Result result = sh("g++ -std=c++11 -I\"$ROOT/snippets\" -I\"$ROOT/judge/include\" " +
                             quote(stem) + ".cpp && ./a.out 7");
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_EQ(result.out, slurp(stem.string() + ".txt"));
  }
}

TEST_F(Released, EveryFlagAndExitCode) {
  put_all({{"yes.cpp", program("return 0;")},
           {"lib/mine.h", ""},
           {"uses.cpp", "#include <mine.h>\n" + kEcho}});
  const std::string judging =
      " --time-limit 2 --memory-limit 99 --output-limit 1 --tolerance 0.1 --strict --raw --cxx g++ "
      "--std c++17 --jobs 1";
  for (const auto& [code, arguments] : std::vector<std::pair<int, std::string>>{
           {0,
            "run 1/stdin --cases 1/stdin/data --case sample/1 --case stress-1 --tests /bin/true "
            "--verbose "
            "--junit j.xml --solution " +
                right + judging},
           {0, "run 1/leetcode 1/legacy -v -j 2 --function sum --plain --first legacy,leetcode"},
           {0, "run 1/plain --debug --checker yes.cpp --solution yes.cpp"},
           {0, "run 1/plain yes.cpp --interactor yes.cpp"},
           {0, "run --cases 2/contests/*/*/data 2/contests/*/*/*/accepted/*.cpp --file-io c"},
           {0, "run --cases 2/pasted/testcases.txt 2/pasted/*/*/same.cpp --any-order=deep"},
           {1, "run 2/pasted --any-order=false"},
           {1, "run 1/plain --debugger=gdb --solution yes.cpp"},
           {2, "run nowhere"},
           {0, "stress 1/stdin --runs 9 --generator-args '1 2' --solution " + right},
           {1, "stress 1/stdin --plain --debugger --solution " + wrong},
           {1, "stress --generator 1/stdin/generators/small.cpp --reference " + right +
                   " --seed 5 --runs 9 --save --solution " + wrong + judging},
           {2, "study yes.cpp --lang zh --include lib --cxx g++"},
           {0, "new mine --leetcode"},
           {0, "expand mine"},
           {0, "expand uses.cpp --include lib --cxx g++"}})
    expect_exit(code, "kmp-judge " + arguments);
  EXPECT_TRUE(fs::exists(here / "stress-1.out"));
  expect_exit(0, "kmp-explain --pattern abab --check 0112 --lang zh");
  expect_exit(1, "kmp-explain --pattern abab --check 0113 --lang en");
}

TEST_F(Released, WatchJudgesAndThenWaits) {
  const Result result = sh(R"(kmp-judge run 1/plain --watch >log & trap "kill $!" EXIT
    until grep -q 'waiting for a save' log; do kill -0 $! || exit; sleep 0.05; done; kill -0 $! && cat log)");
  EXPECT_EQ(result.code, 0) << result;
  EXPECT_THAT(result.out, HasSubstr("PASS: 1 accepted"));
}

TEST_F(Released, EveryMakeTargetAndVariable) {
  const std::string help = sh("make -sC \"$ROOT\" help").out;
  for (const std::string& target :
       judge::split("judge stress paste new explain vscode test test-neon test-browser "
                    "test-mutants lint bench install uninstall dist clean help listen notebook "
                    "test-languages test-windows test-notebook test-posix test-systems study"))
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
  const auto report = report_of("1/plain");
  expect_keys(report, "results notes errors unanswered rules");
  expect_keys(report["rules"][0],
              "problem solution seconds memory_mib output_mib comparison checkers sanitizers "
              "shared_process examples text");
  expect_keys(report["rules"][0]["seconds"][0], "value origin");
  expect_keys(report["results"][0],
              "problem solution case verdict expected reason cpu_ms wall_ms memory_kib group");
  put("box.txt", "[1]\n");
  const auto boxed = report_of("2/pasted --cases box.txt");
  EXPECT_EQ(boxed["rules"][0]["comparison"], "values");
  expect_keys(boxed["unanswered"][0], "problem solution case output cpu_ms memory_kib");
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
