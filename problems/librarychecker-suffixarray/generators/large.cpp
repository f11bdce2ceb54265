#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 500000, 'a', lines);
  short_cases(cases, 8,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  varied_words(cases, 8, "abz", lines);
  if (cases("false-squares")) lines({false_squares()});
}
