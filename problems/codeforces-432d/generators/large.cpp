#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  hard_words(cases, size, 'A', lines);
  short_cases(cases, 24,
              [](Random& random, int length) { lines({nested_word(random, length, "ABC")}); });
  if (cases("false-borders")) lines({from('A', false_borders())});
  if (cases("false-prefixes")) lines({from('A', false_prefixes())});
}
