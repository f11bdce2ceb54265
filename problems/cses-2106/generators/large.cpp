#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 100000, 'a', lines);
  short_cases(cases, 6,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  varied_words(cases, 24, "abz", lines);
  if (cases("repeat-at-end")) lines({random_word(99000, kLower, 1) + repeated(1000, "ab")});
  if (cases("false-squares")) lines({false_squares()});
}
