#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_words(cases, size, 'a', lines);
  short_cases(cases, 24,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  slow_words(cases, 300000, 'a', lines);
  varied_words(cases, 8, "abz", lines);
  if (cases("two-letters")) lines({repeated(6, "ab")});
  if (cases("false-borders")) lines({false_borders()});
}
