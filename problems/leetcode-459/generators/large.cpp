#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  if (cases("one-letter")) quoted_lines({repeated(size, "a")});
  if (cases("near-miss")) quoted_lines({all_but_one(size, size / 2 + 1)});
  if (cases("fibonacci")) quoted_lines({fibonacci(size)});
  if (cases("periodic")) quoted_lines({repeated(size, random_word(1000, "ab", 1))});
  if (cases("random")) quoted_lines({random_word(size, kLower, 2)});
  if (cases("period-does-not-divide")) quoted_lines({repeated(size, "aab")});
}
