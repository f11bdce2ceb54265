#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-letter")) lines({repeated(size, "a")});
  if (cases("near-miss")) lines({all_but_one(size, size / 2 + 1)});
  if (cases("fibonacci")) lines({fibonacci(size)});
  if (cases("periodic")) lines({repeated(size, random_word(1000, "ab", 1))});
  if (cases("random")) lines({random_word(size, kLower, 2)});
}
