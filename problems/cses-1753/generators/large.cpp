#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-letter")) lines({repeated(size, "a"), repeated(size / 2, "a")});
  if (cases("near-miss")) lines({repeated(size, "a"), all_but_one(size / 2, size / 4)});
  if (cases("match-at-end"))
    lines({all_but_one(size, size - 1), all_but_one(size / 2, size / 2 - 1)});
  if (cases("fibonacci")) lines({fibonacci(size + 7).substr(7), fibonacci(size / 10)});
  if (cases("random"))
    lines({random_word(size, "ab", 1), random_word(size, "ab", 1).substr(size / 2, 12)});
  if (cases("both-longest")) lines({random_word(size, kLower, 2), random_word(size, kLower, 2)});
  if (cases("thue-morse")) lines({thue_morse(size), thue_morse(2048, "ba")});
  if (cases("odd-letter-first")) lines({repeated(size, "a"), all_but_one(size / 2, 0)});
}
