#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_pairs(cases, size, 'a', quoted_lines);
  short_cases(cases, 64, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    quoted_lines({tricky_text(random, pattern, size, "abc", random.below(8) > 0), pattern});
  });
  // An eighth of near-miss, to see how a search's time grows.
  if (cases("short-near-miss")) quoted_lines({repeated(1250, "a"), all_but_one(625, 312)});
  varied_searches(cases, 8, "abc", quoted_lines);
}
