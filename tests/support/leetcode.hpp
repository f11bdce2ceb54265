// Judges one LeetCode problem in Java, JavaScript and Go.
#pragma once
#include "support/judging.hpp"

// In each solution, `RIGHT|WRONG` between two tildes is the place of a bug.
struct Form {
  const char *examples, *java, *javascript, *go;
};

inline std::string with(const std::string& source, bool bug) {
  const size_t start = source.find('~'), bar = source.find('|', start), stop = source.rfind('~');
  return source.substr(0, start) +
         (bug ? source.substr(bar + 1, stop - bar - 1)
              : source.substr(start + 1, bar - start - 1)) +
         source.substr(stop + 1);
}

class LanguagesOnLeetCode : public Judging {
 protected:
  Result run(const std::string& file, const std::string& source,
             const std::string& more = "") const {
    put(file, source);
    return sh("kmp-judge run " + file + " " + more);
  }

  void check(const Form& form) const {
    put("testcases.txt", form.examples);
    for (const auto& [file, source] :
         Files{{"my.java", form.java}, {"my.js", form.javascript}, {"my.go", form.go}}) {
      const Result right = run(file, with(source, false)),
                   wrong = run(file, with(source, true), "--json");
      EXPECT_EQ(right.code, 0) << right;
      EXPECT_THAT(verdicts(wrong), HasSubstr("WA")) << wrong;
    }
  }
};
