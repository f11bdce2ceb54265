#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_words(cases, size, 'a', quoted_lines);
  if (cases("period-does-not-divide")) quoted_lines({repeated(size, "aab")});
  short_cases(cases, 32, [](Random& random, int length) {
    quoted_lines({near_power(random, length, "abc")});
  });
  if (cases("long-run-twice")) quoted_lines({spoilt_square(150)});
  varied_words(cases, 8, "cba", quoted_lines);
  if (cases("falling-letters")) quoted_lines({"ba"});
}
