#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 100000, 'a', lines);
  short_cases(cases, 6,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
}
