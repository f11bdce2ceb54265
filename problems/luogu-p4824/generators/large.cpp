#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-letter")) lines({repeated(size, "a"), repeated(size / 3, "a")});
  if (cases("near-miss")) lines({repeated(size, "a"), all_but_one(size / 2, size / 4)});
  if (cases("nested")) lines({repeated(size / 2 + 1, "a") + repeated(size / 2 - 1, "b"), "ab"});
  if (cases("fibonacci")) lines({fibonacci(size - 1) + "z", fibonacci(100)});
  if (cases("random")) lines({random_word(size - 1, "ab", 1) + "z", "abab"});
  if (cases("returns-to-a-deep-state"))
    lines({repeated(998, "a") + repeated(size - 998, "b" + repeated(998, "a") + "c"),
           "b" + repeated(998, "a") + "c"});
  short_cases(cases, 8, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    std::string text = tricky_text(random, pattern, 10000, "abc", 200);
    for (int i = 0; i < 100; ++i) text.insert(random.below(text.size()), pattern);
    lines({text + "z", pattern});
  });
}
