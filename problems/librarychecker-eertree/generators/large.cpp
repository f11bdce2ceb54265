#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_words(cases, size, 'a', lines);
  short_cases(cases, 8, [](Random& random, int length) {
    lines({nested_palindrome(random, length, "abc")});
  });
  varied_words(cases, 8, "abz", lines);
  // The last palindrome's link is aa, which is found only after 150 others have failed.
  if (cases("long-chain-of-links")) lines({"a" + repeated(301, "ab") + "a"});
}
