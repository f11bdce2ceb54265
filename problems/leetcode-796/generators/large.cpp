#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) quoted_lines({repeated(100, "a"), repeated(100, "a")});
  if (cases("near-miss")) quoted_lines({all_but_one(100, 50), repeated(100, "a")});
  if (cases("odd-letter-moves")) quoted_lines({all_but_one(100, 10), all_but_one(100, 90)});
  if (cases("fibonacci")) quoted_lines({fibonacci(100), fibonacci(100).substr(34) + fibonacci(34)});
  if (cases("random")) quoted_lines({random_word(100, "ab", 1), random_word(100, "ab", 2)});
  short_cases(cases, 24, [](Random& random, int length) {
    const std::string goal = nested_word(random, length, "abc");
    quoted_lines({random.below(2) ? turned(random, goal) : near_rotation(random, goal), goal});
  });
}
