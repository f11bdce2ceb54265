#include <nlohmann/json.hpp>
#include <random>

#include "snippets/naive.hpp"
#include "support/sandbox.hpp"

namespace {

using Json = nlohmann::json;

class Explain : public Sandbox {
 protected:
  Json json(const std::string& arguments) const {
    return Json::parse(sh("kmp-explain --json " + arguments).out);
  }
  Json table(const std::string& pattern, const char* name) const {
    return json("--pattern " + pattern).at("tables").at(name);
  }
};

TEST_F(Explain, TheShippedPageIsWhatItWrites) {
  const std::string example = " --text ABABABCAA --pattern ABABC --html ";
  ASSERT_EQ(sh("LC_ALL=C kmp-explain" + example + "page.html").code, 0);
  EXPECT_TRUE(slurp(here / "page.html") == slurp(root() / "docs/kmp.html"))
      << "write it again: LC_ALL=C build/bin/kmp-explain" << example << "docs/kmp.html";
}

TEST_F(Explain, WithAllMatchesTheEntryAfterTheLastIsExplained) {
  const std::string command = "kmp-explain --text abcabcab --pattern abcab --convention shifted";
  EXPECT_THAT(sh(command + " --all").out, HasSubstr("one more entry: shifted[5] = 2"));
  EXPECT_THAT(sh(command).out, Not(HasSubstr("one more entry")));
}

TEST_F(Explain, KnownTables) {
  EXPECT_EQ(table("ABABC", "prefix"), Json({0, 0, 1, 2, 0}));
  EXPECT_EQ(table("ABABC", "shifted"), Json({-1, 0, 0, 1, 2}));
  EXPECT_EQ(table("ABABC", "minus_one"), Json({-1, -1, 0, 1, -1}));
  EXPECT_EQ(table("ABABC", "nextval"), Json({-1, 0, -1, 0, 2}));
  EXPECT_EQ(table("abaabcac", "textbook_next"), Json({0, 1, 1, 2, 2, 3, 1, 2}));
  EXPECT_EQ(table("abaabcac", "textbook_nextval"), Json({0, 1, 0, 2, 1, 3, 0, 2}));
  EXPECT_EQ(table("aabaab", "slide_nextval"), Json({1, 2, 1, 4, 5, 4}));
}

TEST_F(Explain, KnownSearches) {
  const Json found = json("--text aaabaaaab --pattern aaaab");
  EXPECT_EQ(found.at("first_match"), 4);
  EXPECT_EQ(found.at("comparisons"), Json({{"brute_force", 15}, {"next", 12}, {"nextval", 9}}));
  EXPECT_EQ(json("--text abaabaabcabaabc --pattern abaabc").at("comparisons").at("next"), 10);
  EXPECT_EQ(json("--text tobeornottobe --pattern ob").at("matches"), Json({1, 10}));
}

// The figures are those of the exams of 2015, 2019 and 2024.
TEST_F(Explain, TheExamsQuestionsAreAnsweredOnOneScreen) {
  const std::string shown =
      sh("kmp-explain --exam --text abaabaabcabaabc --pattern '“abaabc”'").out;
  for (const char* line :
       {"quotation marks around the pattern were dropped", "next, from 1 +0 +1 +1 +2 +2 +3\n",
        "nextval, from 0 +-1 +0 +-1 +1 +0 +2\n", "With next: 10 comparisons, longest slide 3",
        "from 1: i=6 j=6 -> i=6 j=3 +from 0: i=5 j=5 -> i=5 j=2 +slide 3"})
    EXPECT_THAT(shown, testing::ContainsRegex(line));
  EXPECT_LE(std::count(shown.begin(), shown.end(), '\n'), 24);
  EXPECT_THAT(sh("kmp-explain --exam --pattern aabaab").out, HasSubstr("and 5 with nextval"));
  EXPECT_EQ(json("--exam --text aab --pattern aaa").at("exam").at("nextval").at("mismatches"),
            Json::parse(R"([{"i": 2, "j": 2, "next_i": 3, "next_j": 0, "slide": 3}])"));
}

TEST_F(Explain, TheExamChecksOnlyItsOwnTablesAndQuotesCountElsewhere) {
  EXPECT_EQ(sh("kmp-explain --pattern aab --check 010").code, 0);
  EXPECT_EQ(sh("kmp-explain --pattern aab --check 010 --exam").code, 1);
  EXPECT_THAT(sh("kmp-explain --pattern aab --check 002 --exam").out, HasSubstr("nextval, from 1"));
  EXPECT_EQ(sh("kmp-explain --pattern aab --exam --convention prefix").code, 2);
  const Result kept = sh("kmp-explain --json --pattern '\"ab\"'");
  EXPECT_EQ(Json::parse(kept.out).at("pattern").size(), 4U);
  EXPECT_THAT(kept.err, HasSubstr("count as letters"));
}

TEST_F(Explain, ATableBetweenTwoConventionsIsExplainedInBoth) {
  // prefix has 0 1 0, and the textbook's next 0 1 2.
  EXPECT_THAT(sh("kmp-explain --pattern aab --check 011").out,
              testing::AllOf(HasSubstr("As prefix: Entry 2 should be 0"),
                             HasSubstr("As textbook next: Entry 3 should be 2")));
}

TEST_F(Explain, ChineseCountsBytesFromOneAndHasNoStraySpace) {
  EXPECT_THAT(sh("kmp-explain --lang zh --pattern $'a\\xff'").err, HasSubstr("第 2 个字节"));
  EXPECT_THAT(sh("kmp-explain --lang zh --pattern aab --build").out, HasSubstr("所以令 j"));
}

// Each alignment is true to the text, and its table entry leads to the next one.
void expect_consistent(const Json& trace, const std::string& text, const std::string& pattern) {
  for (size_t k = 0; k < trace.size(); ++k) {
    const size_t start = trace[k].at("start"), matched = trace[k].at("matched"),
                 kept = trace[k].at("kept");
    EXPECT_EQ(text.substr(start, matched), pattern.substr(0, matched));
    EXPECT_EQ(trace[k].at("end") == "match", matched == pattern.size());
    EXPECT_EQ(pattern.substr(0, kept), pattern.substr(matched - kept, kept));
    if (k + 1 == trace.size()) continue;
    EXPECT_EQ(trace[k + 1].at("known"), kept);
    const size_t slide = trace[k + 1].at("start").get<size_t>() - start;
    EXPECT_THAT(trace[k].at("note").get<std::string>(),
                HasSubstr("lide by " + std::to_string(slide)));
  }
}

TEST_F(Explain, EveryTraceIsTrueToTheText) {
  std::mt19937 random(1);
  for (int round = 0; round < 80; ++round) {
    std::string text(random() % 25, 'a'), pattern(random() % 6, 'a');
    for (std::string* word : {&text, &pattern}) {
      for (char& letter : *word) letter = "aab"[random() % 3];
    }
    const std::string arguments =
        "--text " + quote(text) + " --pattern " + quote(pattern) + (round % 2 ? " --all" : "");
    SCOPED_TRACE(arguments);
    const char* conventions[] = {"prefix", "shifted", "minus-one", "nextval", "brute-force"};
    const Json lesson = json(arguments + " --convention " + conventions[round % 5]);
    EXPECT_EQ(lesson.at("matches"), Json(naive::starts(text, pattern)));
    for (const Json& trace : lesson.at("traces")) expect_consistent(trace, text, pattern);
  }
}

TEST_F(Explain, ChineseIsMatchedByCodePointAndLinesUp) {
  EXPECT_EQ(json("--text 上海上海滩 --pattern 海滩").at("first_match"), 3);
  EXPECT_THAT(sh("kmp-explain --text '上a 海' --pattern '上a b'").out,
              HasSubstr("text      上  a  ␣ 海\npattern   上  a  ␣  b\n           =  =  =  x\n"));
}

TEST_F(Explain, ChecksATableAsPeopleWriteIt) {
  for (const auto& [table, fits] : std::map<std::string, std::string>{
           {"0 1 1 2", "textbook next."},
           {"0112", "textbook next."},
           {"[-1, 0, 0, 1]", "shifted."},
           {"-1001", "shifted."},
           {"next = ｛０，０，１，２｝", "prefix."},
           {"−1、−1、0、1", "minus one."},
           {"0 1 0 1", "textbook nextval."},
           {"0 0 0 1", "shifted, from 0."},
           {"0 0 0 1 2", "shifted, from 0, with the extra last entry."},
           {"-1 -1 -1 1", "nextval, minus one."},
           {"npos 0 0 1", "shifted."},
           {"-1 0 0 1 2", "shifted, with the extra last entry."}}) {
    const Result result = sh("make -sC \"$ROOT\" explain PATTERN=abab CHECK=" + quote(table));
    EXPECT_EQ(result.out, "Right. Your table is: " + fits + "\n") << table << result;
  }
  EXPECT_EQ(json("--pattern aaaaaaaaaaaa --check 01234567891011").at("check").at("fits"),
            Json({"prefix", "textbook_next"}));
  EXPECT_EQ(sh("kmp-explain --pattern abab --check -1 0 -1 0").code, 0);
}

TEST_F(Explain, AWrongTableGetsItsFirstWrongEntryAndTheBorder) {
  for (const auto& [arguments, said] : std::map<std::string, std::string>{
           {"01122112",
            "textbook next.\nEntry 6 should be 3, not 1.\nThe longest border of \"abaab\" is "
            "\"ab\""},
           {"'0 1 0 2 2 3 0 2'",
            "Entry 5 should be 1, not 2.\nThe longest border of \"abaa\" that is not followed by b "
            "is \"\""},
           {"'-1 -1 0 -1 1 -1 1 -1' --build",
            "nextval, minus one.\nEntry 6 should be 0, not 1.\nThe longest border of \"abaabca\" "
            "that is not followed by c"},
           {"0011201", "Entry 7 is missing"},
           {"001120100", "length of your table is 9"},
           {"00112010 --convention shifted", "Entry 0 should be -1, not 0"}}) {
    const Result result = sh("kmp-explain --pattern abaabcac --check " + arguments);
    EXPECT_EQ(result.code, 1);
    EXPECT_THAT(result.out, HasSubstr(said));
  }
  EXPECT_EQ(sh("kmp-explain --pattern ab --check '0 0.5'").code, 2);
}

TEST_F(Explain, TheTextbookCountsFromOneThroughout) {
  const std::string out =
      sh("kmp-explain --pattern aab --text aab --convention textbook-nextval --build").out;
  EXPECT_THAT(out, testing::AllOf(testing::StartsWith("index              1  2  3\n"),
                                  Not(HasSubstr("[0]")), Not(HasSubstr("=0")),
                                  HasSubstr("j=2 k=1: a is a, so next[3] = k + 1 = 2"),
                                  HasSubstr("j=2 k=1: a is a, so nextval[2] = nextval[1] = 0")));
}

TEST_F(Explain, SpeaksChineseOnRequestOrByTheLocale) {
  const std::string command = " kmp-explain --pattern ab --text aab";
  EXPECT_THAT(sh("LANG=zh_CN.UTF-8" + command).out,
              testing::AllOf(HasSubstr("模式串             a  b\n"), HasSubstr("失配")));
  EXPECT_THAT(sh("LANG=zh_CN.UTF-8" + command + " --lang en").out, HasSubstr("First match"));
  EXPECT_EQ(sh("LANG=zh_CN.UTF-8" + command + " --json").out, sh(command + " --json").out);
  const Json messages = Json::parse(slurp(root() / "scripts/explain/messages.json"));
  for (const auto& [key, pair] : messages.items()) {
    for (const char* slot : {"{0}", "{1}", "{2}", "{3}", "{4}"})
      EXPECT_EQ(pair.at(0).get<std::string>().find(slot) == std::string::npos,
                pair.at(1).get<std::string>().find(slot) == std::string::npos)
          << key;
  }
}

TEST_F(Explain, LongInputIsWindowed) {
  const Result result = sh("kmp-explain --text " + std::string(1999, 'a') + "b --pattern " +
                           std::string(199, 'a') + "b | tee out | wc -lL; tail -n 9 out");
  std::istringstream sizes(result.out);
  int lines = 0, columns = 0;
  sizes >> lines >> columns;
  EXPECT_LT(lines, 500);
  EXPECT_LE(columns, 80);
  EXPECT_THAT(result.out, testing::AllOf(HasSubstr("a    b\n"), HasSubstr("Match at 1800.")));
}

TEST_F(Explain, UsersTextStaysText) {
  EXPECT_THAT(sh("kmp-explain --pattern $'\\e[2J'").out,
              testing::AllOf(HasSubstr("U+001B"), Not(HasSubstr("\x1b"))));
  for (const std::string pattern : {"$(x)'\"", "-a", "[a,b]", "--all", "{}", "a#b;"}) {
    const Json lesson =
        Json::parse(sh("make -sC \"$ROOT\" explain ARGS=--json PATTERN=" + quote(pattern)).out);
    EXPECT_EQ(lesson.at("pattern").size(), pattern.size()) << pattern;
  }
  EXPECT_THAT(sh("make -sC \"$ROOT\" explain").out, HasSubstr("First match"));
}

TEST_F(Explain, BadInputGetsAClearError) {
  for (const auto& [arguments, cause] : std::map<std::string, std::string>{
           {"--pattern $'a\\xff'", "UTF-8 at byte 1"},
           {"--pattern " + std::string(201, 'a'), "limit of 200"},
           {"--pattern a --text " + std::string(2001, 'a'), "limit of 2000"},
           {"--text a", "--pattern is required"},
           {"--pattern a --convention lps", "prefix"},
           {"--pattern a --html no/page.html", "cannot write"}}) {
    const Result result = sh("kmp-explain " + arguments);
    EXPECT_EQ(result.code, 2) << arguments;
    EXPECT_THAT(result.err, HasSubstr(cause));
  }
}

}  // namespace
