// The three ways to show a lesson.
#pragma once
#include "check.hpp"

namespace explain {

struct Lesson {
  Word pattern;
  std::optional<Word> text;
  Method method = kMethods[0];
  bool all = false;    // every match, not only the first
  bool build = false;  // show how the table is built
  bool exam = false;   // show only what the exam asks
  std::optional<Checked> checked;
};

struct Screen {
  int columns;
  bool colour;
  bool full;  // leave out no alignment
};

// Whose comparison counts stand side by side. The other conventions compare as shifted does.
struct Rival {
  const char* key;
  const Method& method;
};
inline const Rival kRivals[] = {
    {"brute_force", kMethods[6]}, {"next", kMethods[1]}, {"nextval", kMethods[3]}};

std::string as_text(const Lesson& lesson, const Screen& screen);
std::string as_json(const Lesson& lesson);
// The page starts with this example, and in the language of the reader's browser unless `fixed`.
std::string as_html(const Lesson& lesson, bool fixed);

}  // namespace explain
