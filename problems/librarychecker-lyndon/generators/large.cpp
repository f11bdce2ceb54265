#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 500000;
  hard_words(cases, size, 'a', lines);
  if (cases("one-factor")) lines({all_but_one(size, size - 1)});
  short_cases(cases, 8,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  varied_words(cases, 8, "abz", lines);
}
