#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 100000, 'a', lines);
  short_cases(cases, 8,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  slow_words(cases, 100000, 'a', lines);
  varied_words(cases, 8, "abz", lines);
  if (cases("three-letters")) lines({random_word(3000, "abz", 1)});
  if (cases("clone-takes-two-edges")) lines({"abaabababb"});
}
