#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_pairs(cases, size, 'a', lines);
  if (cases("thue-morse")) lines({thue_morse(size), thue_morse(2048, "ba")});
  if (cases("odd-letter-first")) lines({repeated(size, "a"), all_but_one(size / 2, 0)});
  // A search that skips text must still find a long pattern at every distance from the last one.
  if (cases("long-pattern-at-every-gap")) {
    const std::string pattern = random_word(130, kLower, 3);
    std::string text;
    for (int gap = 700; gap < 940; ++gap) text += random_word(gap, kLower, gap) + pattern;
    lines({text, pattern});
  }
  short_cases(cases, 32, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    lines({tricky_text(random, pattern, 20000, "abc", 300), pattern});
  });
  varied_searches(cases, 8, "abc", lines);
  short_cases(
      cases, 8,
      [](Random& random, int length) {
        const std::string pattern = ruler_word(random, length, "abc");
        lines({tricky_text(random, pattern, 5000, "abc", 100), pattern});
      },
      "ruler");
}
