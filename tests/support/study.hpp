// A student's file in C, in pieces, and a way to study it.
#pragma once
#include "support/functions.hpp"

using testing::AllOf;

class Study : public TutorialFunctions {
 protected:
  Result study(const std::string& file, const std::string& source,
               const std::string& before = "") const {
    put(file, source);
    return sh(before + " kmp-judge study " + file);
  }
  // As the one table function and the one search of a file, with `while` or with `if` for LOOP.
  void expect_search_called(const std::string& problem, const std::string& file,
                            const std::string& table, const std::string& search,
                            const std::string& called) const {
    check(problem, file, replaced(table, "LOOP", file == "my.go" ? "for" : "while") + search,
          called);
  }
  static std::string right(const std::string& code) { return replaced(code, "LOOP", "while"); }
  static std::string wrong(const std::string& code) { return replaced(code, "LOOP", "if"); }
  static std::string loop(const std::string& found) { return replaced(kSearch, "FOUND", found); }

  const std::string fill = "void fill(const char* p, int* t) { int m = strlen(p);" + kTable + "}\n",
                    sizes = "int n = strlen(s), m = strlen(p);",
                    first = "int kmp(char* s, char* p) {" + sizes + "int t[m]; fill(p, t);" +
                            loop("return start") + "return -1; }\n";
};
using LanguagesStudy = Study;
