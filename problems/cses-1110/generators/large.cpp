#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_words(cases, size, 'a', lines);
  if (cases("smallest-last")) lines({all_but_one(size, size - 1, "ba")});
  short_cases(cases, 24,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  varied_words(cases, 48, "abz", lines);
  // The smallest rotation must be met first, so that a false prefix takes its place for good.
  const std::string word = false_prefixes();
  if (cases("false-prefixes-after-the-best")) lines({word.substr(0, word.size() - 80)});
  if (cases("false-prefixes-before-the-best")) lines({word.substr(81) + 'z'});
}
