// Changes a name or a type in a right solution. The first must keep it right, and the second never
// does.
#include "tamper/tampering.hpp"

namespace {

// Each word in capitals is an identifier.
struct Named {
  const char *problem, *file, *source, *awkward;
};

const std::vector<Named> kNamedInCpp{
    {"next-array", "my.cpp",
     "int GLOBAL;\nint HELPER(int k) { return k + GLOBAL; }\n"
     "void ENTRY(string WORD, int* TABLE) { vector<int> LOCAL(1); TABLE[0] = 0;\n"
     "  for (size_t i = 1; i < WORD.size(); TABLE[i++] = LOCAL[0]) { int& k = LOCAL[0];\n"
     "    while (k && WORD[i] != WORD[k]) k = TABLE[k - 1];\n"
     "    k = HELPER(k) + (WORD[i] == WORD[k]); } }\nint main() { return HELPER(0); }",
     "next index read time link lc Solution student leetcode count data y1"},
    {"leetcode-28", "my.c",
     "int GLOBAL;\nint HELPER(int k) { return k + GLOBAL; }\n"
     "int ENTRY(char* WORD, char* TABLE) { char* LOCAL = strstr(WORD, TABLE);\n"
     "  return LOCAL ? HELPER(LOCAL - WORD) : -1; }\nint main() { return HELPER(0); }",
     "index read gets time y1 class new this remove rand link string"}};

const std::vector<Named> kNamedInOthers{
    {"next-array", "my.py",
     "GLOBAL = 0\ndef HELPER(k): return k + GLOBAL\ndef ENTRY(WORD, TABLE):\n  LOCAL = 0\n"
     "  for i in range(1, len(WORD)):\n    while LOCAL and WORD[i] != WORD[LOCAL]: LOCAL = "
     "TABLE[LOCAL - 1]\n"
     "    TABLE[i] = LOCAL = HELPER(LOCAL) + (WORD[i] == WORD[LOCAL])\nENTRY('a', [0])\n",
     "main input stdin list str json scope sys Solution types"},
    {"leetcode-28", "my.js",
     "const GLOBAL = 0;\nconst HELPER = (k) => k + GLOBAL;\n"
     "function ENTRY(WORD, TABLE) { const LOCAL = WORD.indexOf(TABLE); return HELPER(LOCAL); "
     "}\nconsole.log(ENTRY('a', 'a'));",
     "main process stdin fs module of async name Solution $"},
    {"leetcode-28", "my.java",
     "static int GLOBAL;\nprivate static int HELPER(int k) { return k + GLOBAL; }\n"
     "private int ENTRY(String WORD, String TABLE) { int LOCAL = WORD.indexOf(TABLE); return "
     "HELPER(LOCAL); }",
     "in record var run Solution Functions length $"},
    {"leetcode-28", "my.go",
     "var GLOBAL int\nfunc HELPER(k int) int { return k + GLOBAL }\n"
     "func ENTRY(WORD, TABLE string) int { LOCAL := strings.Index(WORD, TABLE); return "
     "HELPER(LOCAL) }\nfunc main() {}",
     "time bytes os max Scan Stdin Solution json"}};

class Names : public Tampering, public testing::WithParamInterface<bool> {};

TEST_P(Names, AnAwkwardNameKeepsASolutionRight) {
  for (const auto& [problem, file, source, awkward] : GetParam() ? kNamedInOthers : kNamedInCpp) {
    judge::Strings names = judge::split(awkward);
    for (int round = 0; round < 4; ++round) {
      for (size_t i = names.size(); i > 1; --i) std::swap(names[i - 1], names[below(i)]);
      std::string text = source;
      size_t next = 0;
      // Only a parameter or a local variable may be called main in every language.
      if (round < 2 && !judge::has(names, "main"))
        text = judge::replaced(text, round ? "LOCAL" : "WORD", "main");
      for (const char* word : {"GLOBAL", "HELPER", "ENTRY", "WORD", "TABLE", "LOCAL"})
        text = judge::replaced(text, word, names[next++]);
      SCOPED_TRACE(text);
      put(file, text);
      expect_pass(sh(fmt::format("kmp-judge run {} {} --case sample/1", problem, file)));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Tamper, Names, testing::Values(false));
INSTANTIATE_TEST_SUITE_P(LanguagesTamper, Names, testing::Values(true));

using LanguagesTamperTypes = Tampering;

TEST_F(LanguagesTamperTypes, AResultOfAnotherTypeNeverPasses) {
  struct Spelled {
    std::string json, python, javascript, python_type, javascript_type;
  };
  const std::vector<Spelled> values{{"1", "1", "1", "int", "number"},
                                    {"true", "True", "true", "bool", "boolean"},
                                    {"\"1\"", "'1'", "'1'", "str", "string"},
                                    {"[1]", "[1]", "[1]", "List[int]", "number[]"},
                                    {"[[1]]", "[[1]]", "[[1]]", "List[List[int]]", "number[][]"},
                                    {"[\"1\"]", "['1']", "['1']", "List[str]", "string[]"},
                                    {"null", "None", "null", "Optional[int]", "?number"}};
  for (const Spelled& wanted : values) {
    put("testcases.txt", "Input: a = [1]\nOutput: " + wanted.json + "\n");
    for (const Spelled& got : values) {
      put("my.py", fmt::format("class Solution:\n  def f(self, a) -> {}: return {}",
                               wanted.python_type, got.python));
      put("my.js", fmt::format("/** @return {{{}}} */ var f = (a) => {};", wanted.javascript_type,
                               got.javascript));
      const Result result = sh("kmp-judge run --plain " + any_of<std::string>({"my.py", "my.js"}));
      &got == &wanted ? expect_pass(result) : expect_caught(result, "WA");
    }
  }
  // A tutorial's function has no declared type, but the problem wants whole numbers.
  for (const char* result : {"float(i)", "str(i)", "[i]", "bool(i)", "None"}) {
    put("my.py", fmt::format("def f(s, p):\n  i = s.find(p)\n  return i if i else {}\n", result));
    expect_caught(sh("kmp-judge run leetcode-28 my.py --case sample/1"), "WA");
  }
}

}  // namespace
