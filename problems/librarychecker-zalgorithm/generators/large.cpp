#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 500000;
  hard_words(cases, size, 'a', lines);
  short_cases(cases, 8,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  varied_words(cases, 8, "abz", lines);
  slow_words(cases, 500000, 'a', lines);
  if (cases("false-prefixes")) lines({false_prefixes()});
}
