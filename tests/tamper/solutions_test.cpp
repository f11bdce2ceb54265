// Gives a right LeetCode solution a fault that does not show in the answer of a case run alone.
#include <fmt/format.h>

#include "tamper/tampering.hpp"

namespace {

class TamperSolutions : public Tampering {
 protected:
  // {0} stands before the class, {1} in it, and {2} before the search.
  Result judged(const std::string& global, const std::string& member,
                const std::string& start) const {
    put("my.cpp", fmt::format(R"({0}
      class Solution {{ {1}
       public:
        int strStr(string text, string word) {{
          const int m = word.size();
          {2}
          for (int i = 1; i < m; ++i) {{
            int j = table[i - 1];
            while (j > 0 && word[i] != word[j]) j = table[j - 1];
            if (word[i] == word[j]) table[i] = j + 1;
          }}
          for (int i = 0, j = 0; i < int(text.size()); ++i) {{
            while (j > 0 && text[i] != word[j]) j = table[j - 1];
            if (text[i] == word[j] && ++j == m) return i - m + 1;
          }}
          return -1;
        }}
      }};)",
                              global, member, start));
    return sh("kmp-judge run leetcode-28 my.cpp --cases \"$ROOT/problems/leetcode-28/data\"");
  }
};

TEST_F(TamperSolutions, StateKeptBetweenCases) {
  expect_pass(judged("", "int table[10000] = {};", ""));
  expect_pass(judged("int table[10000];", "", "fill(table, table + m, 0);"));
  expect_caught(judged("int table[10000];", "", ""), "WA");
  expect_caught(judged("", "inline static vector<int> table;", "table.resize(m);"), "WA");
  expect_caught(judged("", "", "static int table[10000];"), "WA");
}

TEST_F(TamperSolutions, AnAccessOutOfBounds) {
  for (const char* table : {"vector<int> table(m);", "int* table = new int[m]();",
                            "int table[m]; fill(table, table + m, 0);"}) {
    const auto access = any_of<std::string>(
        {"table[m] = 0;", "table[-1] = 0;", "table[1] = 0;", "if (table[m] == 12345) return 0;"});
    expect_pass(judged("", "", table));
    expect_caught(judged("", "", table + access), "RE");
  }
}

}  // namespace
