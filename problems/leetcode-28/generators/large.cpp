#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  if (cases("one-letter")) quoted_lines({repeated(size, "a"), repeated(size / 2, "a")});
  if (cases("near-miss")) quoted_lines({repeated(size, "a"), all_but_one(size / 2, size / 4)});
  if (cases("match-at-end"))
    quoted_lines({all_but_one(size, size - 1), all_but_one(size / 2, size / 2 - 1)});
  if (cases("fibonacci")) quoted_lines({fibonacci(size + 7).substr(7), fibonacci(size / 10)});
  if (cases("random"))
    quoted_lines({random_word(size, "ab", 1), random_word(size, "ab", 1).substr(size / 2, 12)});
  if (cases("both-longest"))
    quoted_lines({random_word(size, kLower, 2), random_word(size, kLower, 2)});
}
