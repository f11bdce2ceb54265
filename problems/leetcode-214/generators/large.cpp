#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 50000;
  hard_words(cases, size, 'a', quoted_lines);
  short_cases(cases, 24, [](Random& random, int length) {
    quoted_lines({nested_palindrome(random, 2 * length, "abc")});
  });
  varied_words(cases, 32, "abc", quoted_lines);
  if (cases("long-chain-in-mirror")) quoted_lines({mirrored_chain(150)});
}
