#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-letter")) lines({repeated(size, "A"), repeated(size / 2, "A")});
  if (cases("near-miss")) lines({repeated(size, "A"), all_but_one(size / 2, size / 4, "AB")});
  if (cases("match-at-end"))
    lines({all_but_one(size, size - 1, "AB"), all_but_one(size / 2, size / 2 - 1, "AB")});
  if (cases("fibonacci")) lines({fibonacci(size + 7, "AB").substr(7), fibonacci(size / 10, "AB")});
  if (cases("random"))
    lines({random_word(size, "AB", 1), random_word(size, "AB", 1).substr(size / 2, 12)});
  if (cases("both-longest"))
    lines({random_word(size, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 2),
           random_word(size, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 2)});
}
