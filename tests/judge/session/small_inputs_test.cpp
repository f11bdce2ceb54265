// Every small input of a problem, in one process.
#include <nlohmann/json.hpp>
#include <random>

#include "base/strings.hpp"
#include "support/judging.hpp"

namespace {

using judge::replaced;
using testing::AllOf;

class SmallInputs : public Judging {
 protected:
  Result on_list(const std::string& problem, const std::string& file, const std::string& source,
                 const std::string& more = "") const {
    put(file, source);
    return sh("kmp-judge run " + problem + " " + file + " --case small-inputs " + more);
  }
  // A right search for LeetCode 28, which first does something else.
  Result search_after(const std::string& first, const std::string& more = "") const {
    return on_list("leetcode-28", "my.cpp",
                   "class Solution { public: int strStr(string s, string p) {\n" + first +
                       "\nreturn s.find(p); } };",
                   more);
  }
  static nlohmann::json entry_of(const Result& result) {
    const nlohmann::json results = nlohmann::json::parse(result.out).at("results");
    EXPECT_EQ(results.size(), 1U);
    return results.at(0);
  }

  // In `source`, TEXT and PATTERN are the one input on which it is wrong.
  void expect_one_input_found(const std::string& file, const std::string& source) const {
    const char* seed = std::getenv("SEED");
    std::mt19937 random(std::atoi(seed ? seed : "1") + file.size());
    std::string text(2 + random() % 9, 'a');
    for (char& letter : text) letter = "ab"[random() % 2];
    const size_t cut = 1 + random() % (text.size() - 1);
    const std::string pattern = '"' + text.substr(cut) + '"';
    text = '"' + text.substr(0, cut) + '"';
    const Result result =
        on_list("leetcode-28", file, replaced(replaced(source, "TEXT", text), "PATTERN", pattern),
                "--json");
    const nlohmann::json entry = entry_of(result);
    EXPECT_EQ(entry["verdict"], "WA") << file << result;
    EXPECT_EQ(entry["small_inputs"]["wrong"], 1) << file;
    EXPECT_EQ(entry["small_inputs"]["failing_input"], text + "\n" + pattern + "\n") << file;
  }
};
using LanguagesSmallInputs = SmallInputs;

// A search with the bug that the variable BUG names.
const std::string kBuggySearch = R"(class Solution { public: int strStr(string s, string p) {
  static const string name = getenv("BUG");
  const auto bug = [](const char* each) { return name == each; };
  const int n = s.size(), m = p.size();
  vector<int> t(m);
  for (int i = 1, j = 0; i < m; t[i++] = j) {
    while (j > 0 && p[i] != p[j]) {
      j = bug("table-zero") ? 0 : bug("table-step") ? j - 1 : t[j - 1];
      if (bug("table-if")) break;
    }
    j += p[i] == p[j];
  }
  if (bug("one-letter") && m == 1) return s[0] == p[0] ? 0 : -1;
  if (bug("equal") && n <= m) return -1;
  int found = -1;
  for (int i = bug("from-one"), j = 0; i < n - bug("short"); ++i) {
    const string& other = bug("text") ? s : p;
    const bool falls = j > 0 && s[i] != other[j];
    while (j > 0 && s[i] != other[j]) {
      j = bug("zero") ? 0 : bug("step") ? j - 1 : t[j - 1];
      if (bug("if")) break;
    }
    if (falls && bug("skip")) continue;
    if (s[i] != other[j] && bug("unsigned")) return -1;
    if (s[i] == other[j] && ++j == m) {
      found = i - m + 1 + bug("off");
      if (!bug("last")) break;
      j = t[j - 1];
    }
  }
  return found;
} };)";

TEST_F(SmallInputs, EachKnownBugGivesItsFirstInputAndATrueHint) {
  put("my.cpp", kBuggySearch);
  for (const auto& [bug, text, pattern, hint] : std::vector<std::array<std::string, 4>>{
           {"if", "aabaa", "aaa", "the search must fall back twice at one letter"},
           {"zero", "aaab", "aab", "search must fall back to a border that is not empty, and"},
           {"step", "abba", "aba", "the search must fall back"},
           {"skip", "aab", "ab", "the search must compare a letter again after falling back"},
           {"unsigned", "ab", "b", "the first match is after index 0"},
           {"text", "a", "b", ""},
           {"table-if", "aaabaabb", "aaabb", "building the table must fall back twice"},
           {"table-zero", "aabaaabaaaa", "aabaaaa", "table must fall back to a border that is not"},
           {"table-step", "ababbabbb", "ababbb", "building the table must fall back"},
           {"short", "a", "a", "a match ends at the last letter"},
           {"from-one", "a", "a", "there is a match at index 0"},
           {"off", "a", "a", ""},
           {"one-letter", "ab", "b", "the pattern has one letter"},
           {"last", "aa", "a", "there are several matches"},
           {"equal", "a", "a", "the pattern is as long as the text"}}) {
    const nlohmann::json entry =
        entry_of(sh("BUG=" + bug + " kmp-judge run leetcode-28 my.cpp --case small-inputs --json"));
    EXPECT_EQ(entry["small_inputs"]["failing_input"],
              fmt::format("\"{}\"\n\"{}\"\n", text, pattern))
        << bug;
    EXPECT_EQ(entry.contains("hint"), !hint.empty()) << bug << entry;
    EXPECT_THAT(entry.value("hint", ""), HasSubstr(hint)) << bug;
    EXPECT_THAT(sh("BUG=" + bug + " kmp-judge study my.cpp").out,
                AllOf(HasSubstr(fmt::format("wrong: \"{}\" in \"{}\"", pattern, text)),
                      HasSubstr(bug == "off" ? "one too high" : hint)));
  }
  EXPECT_THAT(sh("BUG=if kmp-judge run leetcode-28 my.cpp").out,
              HasSubstr("    Wrong on 470 of 31779 small inputs. In every one, the search must"));
  EXPECT_THAT(
      sh("BUG=none kmp-judge run leetcode-28 my.cpp").out,
      HasSubstr("right on every text and pattern of up to 10 letters in all, over a and b"));
}

TEST_F(SmallInputs, OneWrongInputIsFoundInCAndCpp) {
  expect_one_input_found("my.cpp",
                         "class Solution { public: int strStr(string s, string p) {"
                         "return s == TEXT && p == PATTERN ? 77 : s.find(p); } };");
  expect_one_input_found("my.c",
                         "int f(char* s, char* p) { return !strcmp(s, TEXT) && !strcmp(p, PATTERN)"
                         " ? 77 : strstr(s, p) ? strstr(s, p) - s : -1; }");
}

TEST_F(LanguagesSmallInputs, OneWrongInputIsFound) {
  expect_one_input_found("my.py",
                         "def f(s, p): return 77 if (s, p) == (TEXT, PATTERN) else s.find(p)");
  expect_one_input_found("my.js",
                         "var strStr = (s, p) => s == TEXT && p == PATTERN ? 77 : s.indexOf(p);");
  expect_one_input_found("my.java",
                         "class Solution { public int strStr(String s, String p) { return "
                         "s.equals(TEXT) && p.equals(PATTERN) ? 77 : s.indexOf(p); } }");
  expect_one_input_found("mine.go",
                         "func strStr(s string, p string) int {\nif s == TEXT && p == PATTERN "
                         "{ return 77 }\nreturn strings.Index(s, p) }");
}

TEST_F(LanguagesSmallInputs, AResultOfAnotherTypeOnOneInputFails) {
  for (const std::string result : {"'0'", "False", "0.0", "[0]", "None", "{0}"}) {
    const std::string source =
        "def f(s, p): return " + result + " if s == p == 'bab' else s.find(p)";
    EXPECT_THAT(on_list("leetcode-28", "my.py", source).out,
                AllOf(HasSubstr("text = \"bab\""), HasSubstr("Wrong on 1 of"), HasSubstr("FAIL:")));
  }
}

TEST_F(SmallInputs, TheRerunCommandRepeatsTheOneInput) {
  const std::string shown = "haystack = \"abb\"\n      needle = \"bb\"\n";
  EXPECT_THAT(
      search_after("if (p == \"bb\" && s == \"abb\") return 5;", "--junit out.xml | tee out").out,
      HasSubstr(shown));
  EXPECT_THAT(slurp(here / "out.xml"),
              AllOf(HasSubstr("tests=\"1\" failures=\"1\""), HasSubstr("name=\"small-inputs\"")));
  EXPECT_THAT(sh("sed -n 's/.*rerun://p' out | sh").out,
              AllOf(HasSubstr(shown), HasSubstr("WA on small-inputs/"), HasSubstr("1 run)")));
  for (const char* name : {"small-inputs/0", "small-inputs/31780", "small-inputs/x"})
    EXPECT_EQ(sh(std::string("kmp-judge run leetcode-28 my.cpp --case ") + name).code, 2);
}

TEST_F(SmallInputs, ACrashAnExitOrAnEndlessLoopNamesItsInput) {
  for (const auto& [action, verdict] :
       Files{{"abort();", "RE"}, {"exit(0);", "WA"}, {"for (volatile int i;;) i = 0;", "TLE"}}) {
    EXPECT_THAT(
        search_after("if (s == \"babab\" && p == \"ab\") " + action, "--time-limit 0.3").out,
        AllOf(HasSubstr(verdict + " on small-inputs"), HasSubstr("haystack = \"babab\""),
              Not(HasSubstr("In every")), Not(HasSubstr("passes alone"))));
  }
}

TEST_F(SmallInputs, AnInputThatPassesAloneIsReportedAsKeptState) {
  for (const char* state : {"static bool seen; if (seen && s == \"ba\") return 9; seen = true;",
                            "static int calls; if (++calls == 5000) return 9;",
                            "static int calls; if (++calls == 5000) abort();"}) {
    EXPECT_THAT(
        search_after(state, "| tee out").out,
        AllOf(HasSubstr("passes alone"), HasSubstr("State is kept"), Not(HasSubstr("Wrong on"))));
    EXPECT_THAT(sh("sed -n 's/.*rerun://p' out | sh").out, HasSubstr("State is kept")) << state;
    EXPECT_THAT(
        sh("kmp-judge run leetcode-28 my.cpp --plain").out,
        AllOf(HasSubstr("small inputs were not tried, because --plain"), HasSubstr("PASS")));
  }
  const std::string once =
      "if (s == \"bab\" && remove(\"" + put("once", "").string() + "\") == 0) return 9;";
  EXPECT_THAT(search_after(once).out, AllOf(HasSubstr("depends on chance"), HasSubstr("FAIL:")));
}

TEST_F(SmallInputs, WhatRightCallsPrintOrLeakIsNotHeldAgainstThem) {
  for (const char* habit :
       {"cout << string(2000, '.') << endl;",
        "static char* volatile kept; memset(kept = new char[30000], 1, 30000);"}) {
    const Result result = search_after(habit, "--json");
    EXPECT_EQ(result.code, 0) << result;
    EXPECT_GT(entry_of(result)["small_inputs"]["tried"], 20000) << habit;
  }
}

TEST_F(SmallInputs, SlowCallsGetTheWholeListAndAnEarlyWarning) {
  put("my.cpp",
      "class Solution { public: int strStr(string s, string p) { this_thread::sleep_for(50ms); "
      "return s.find(p); } };");
  // It is stopped once it has said so.
  EXPECT_THAT(
      sh("kmp-judge run leetcode-28 my.cpp --case small-inputs --time-limit 0.5 2>said & judge=$!\n"
         "while [ ! -s said ] && kill -0 $judge; do sleep 0.1; done; kill $judge; cat said")
          .out,
      AllOf(HasSubstr("31779 inputs need about"), HasSubstr("--plain")));
}

// Together its calls take many times the time limit, and only the last is wrong.
TEST_F(SmallInputs, ASlowSolutionIsNotSparedTheLastInput) {
  const std::string method = "class Solution { public: int f(int a) {";
  put_all({{"data/sample/1.in", "1\n"},
           {"data/sample/1.ans", "1\n"},
           {"generators/naive.cpp", method + "return a; } };"},
           {"generators/every.cpp",
            program(R"(puts("up to 149"); for (int i = 0; i < 150; ++i) printf("0\t%d\n", i);)")}},
          "p/");
  EXPECT_THAT(on_list("p", "my.cpp", method + "this_thread::sleep_for(80ms); return a % 149; } };",
                      "--time-limit 1")
                  .out,
              HasSubstr("Wrong on 1 of 150 small inputs"));
}

TEST_F(SmallInputs, AWholeProgramGetsTheSmallestOnes) {
  const auto judged = [&](const std::string& problem, const std::string& reads,
                          const std::string& step) {
    return on_list(problem, "my.c",
                   program("char s[9], p[9]; " + reads +
                           "for (char* at = s; (at = strstr(at, p)); at += " + step +
                           ") printf(\"%d \", (int)(at - s));"))
        .out;
  };
  const std::string sized = "scanf(\"%*d%s%*d%s\", p, s);";
  EXPECT_THAT(judged("acwing-831", sized, "1"),
              HasSubstr("It is right on every text and pattern of up to 5 letters in all, over a "
                        "and b (196 small inputs)."));
  EXPECT_THAT(
      judged("acwing-831", sized, "strlen(p)"),
      AllOf(HasSubstr("      2\n      aa\n      3\n      aaa\n"),
            HasSubstr("Wrong on 2 of 196 small inputs. In every one, two matches overlap")));
  // An answer of several lines keeps them.
  EXPECT_THAT(judged("luogu-p3375", "scanf(\"%s%s\", s, p);", "1"),
              HasSubstr("expected\n      1\n      0\n"));
}

TEST_F(SmallInputs, StressStartsWithThem) {
  const std::string wrong =
      "kmp-judge stress mine --solution mine/submissions/wrong_answer/falls_back_once.cpp";
  sh("cp \"$ROOT\"/problems/*.hpp . && cp -R \"$ROOT/problems/leetcode-28\" mine");
  EXPECT_THAT(sh(wrong + " --save").out,
              HasSubstr("haystack = \"aabaa\"\n      needle = \"aaa\"\n"));
  EXPECT_EQ(sh("cat mine/data/secret/stress-1.in mine/data/secret/stress-1.ans").out,
            "\"aabaa\"\n\"aaa\"\n-1\n");
  EXPECT_THAT(sh(wrong + " --generator mine/generators/small.cpp").out, HasSubstr("WA with seed"));
}

TEST_F(SmallInputs, ATableIsBlamedOnlyIfItIsWrongInEveryConvention) {
  const auto judged = [&](const std::string& entry) {
    return on_list("next-array", "my.cpp",
                   "vector<int> f(string p) { vector<int> t; for (int n = 1; n <= p.size(); ++n) {"
                   "int k = n - 1; while (p.compare(0, k, p, n - k, k)) --k; t.push_back(" +
                       entry + "); } return t; }")
        .out;
  };
  EXPECT_THAT(judged("p == \"a\" ? -1 : p == \"abba\" ? 7 : k"),
              HasSubstr("      1\n      abba\n"));
  EXPECT_THAT(judged("p == \"a\" ? -1 : k"),
              AllOf(HasSubstr("all must be in the same one"), Not(HasSubstr("State is kept")),
                    HasSubstr("FAIL:")));
}

TEST_F(SmallInputs, AnyProblemMayListItsOwnAndTheirOrderMayBeFree) {
  const std::string method = "class Solution { public: vector<int> both(int a, int b) { return ";
  put_all({{"problem.yaml", "any_order: true\n"},
           {"data/sample/1.in", "1\n2\n"},
           {"data/sample/1.ans", "[1,2]\n"},
           {"generators/naive.cpp", method + "{a, b}; } };"},
           {"generators/every.cpp", program(R"(puts("all digits\nthe two are equal");
              for (int i = 0; i < 100; ++i) printf("%d\t%d\t%d\n", i % 11 == 0, i / 10, i % 10);)")}},
          "p/");
  EXPECT_THAT(on_list("p", "my.cpp", method + "{b, a}; } };").out,
              HasSubstr("right on all digits (100 small inputs)"));
  EXPECT_THAT(on_list("p", "my.cpp", method + "{a == b ? -1 : b, a}; } };").out,
              HasSubstr("Wrong on 10 of 100 small inputs. In every one, the two are equal."));
  put("p/generators/every.cpp", program("puts(\"nothing\");"));
  EXPECT_THAT(sh("kmp-judge run p my.cpp").err, HasSubstr("see every.hpp"));
}

}  // namespace
