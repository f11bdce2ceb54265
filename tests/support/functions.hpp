// Pieces of the functions that tutorials print, and a way to judge them.
#pragma once
#include "base/strings.hpp"
#include "support/judging.hpp"

using judge::replaced;

class TutorialFunctions : public Judging {
 protected:
  // On the stored cases alone, for speed.
  Result run(const std::string& problem, const std::string& file, const std::string& source,
             const std::string& more = "") const {
    put(file, source);
    return sh("kmp-judge run " + problem + " " + file + " --cases \"$ROOT/problems/" + problem +
              "/data\" " + more);
  }

  // LOOP in the source is the loop that falls back, and in Go it is a `for`.
  void check(const std::string& problem, const std::string& file, const std::string& source,
             const std::string& called) const {
    const Result right =
        run(problem, file, replaced(source, "LOOP", file == "my.go" ? "for" : "while"));
    EXPECT_EQ(right.code, 0) << source << right;
    EXPECT_THAT(right.out, HasSubstr("called " + called));
    const Result wrong = run(problem, file, replaced(source, "LOOP", "if"));
    EXPECT_EQ(wrong.code, 1) << source << wrong;
    EXPECT_THAT(wrong.out, HasSubstr(" WA on "));
    EXPECT_THAT(wrong.out, HasSubstr("called " + called));
  }
};
using LanguagesTutorialFunctions = TutorialFunctions;

// With a pattern p of m letters and a table t, and a text s of n letters. FOUND takes `start`.
inline const std::string kTable = R"(t[0] = 0;
  for (int i = 1, k = 0; i < m; i++) {
    LOOP (k > 0 && p[i] != p[k]) k = t[k - 1];
    if (p[i] == p[k]) k++;
    t[i] = k;
  })",
                         kSearch = R"(
  for (int i = 0, k = 0; i < n; i++) {
    LOOP (k > 0 && s[i] != p[k]) k = t[k - 1];
    if (s[i] == p[k]) k++;
    if (k == m) { int start = i - m + 1; k = t[k - 1]; FOUND; }
  })";

inline std::string search(const std::string& found) {
  return kTable + replaced(kSearch, "FOUND", found);
}

inline const std::string kPythonTable = R"(def table(p):
    t, k = [0], 0
    for c in p[1:]:
        LOOP k and c != p[k]:
            k = t[k - 1]
        k += c == p[k]
        t.append(k)
    return t
)",
                         kPythonAll = kPythonTable + R"(def every(p, s):
    t, k, starts = table(p), 0, []
    for i, c in enumerate(s):
        LOOP k and c != p[k]:
            k = t[k - 1]
        k += c == p[k]
        if k == len(p):
            starts.append(i - k + 1)
            k = t[k - 1]
    return starts
)";

inline const std::string kTextbook = R"(void get_next(SString T, int next[]) {
  int i = 1;
  next[1] = 0;
  for (; i < T.length; ++i) {
    int j = next[i];
    LOOP (j > 0 && T.ch[i] != T.ch[j]) j = next[j];
    next[i + 1] = j + 1;
  }
})";
