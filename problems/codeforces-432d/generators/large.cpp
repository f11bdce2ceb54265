#include "large.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  if (cases("one-letter")) lines({repeated(size, "A")});
  if (cases("near-miss")) lines({all_but_one(size, size / 2 + 1, "AB")});
  if (cases("fibonacci")) lines({fibonacci(size, "AB")});
  if (cases("periodic")) lines({repeated(size, random_word(1000, "AB", 1))});
  if (cases("random")) lines({random_word(size, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 2)});
}
