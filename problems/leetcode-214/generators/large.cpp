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
  // A search that stops too soon gets a second try at the next letter, so each length covers the
  // limits down to half of it.
  for (const int units : {10, 20, 40, 80, 150}) {
    if (cases(("mirrored-chain-" + std::to_string(units)).c_str()))
      quoted_lines({mirrored_chain(units)});
  }
  if (cases("border-of-one-letter-fails")) quoted_lines({"abaaabaaba"});
  for (const Collision& each : popular_collisions()) {
    if (cases(name_of(each).c_str())) quoted_lines({each.mirror});
  }
  if (cases("longest-answer")) quoted_lines({all_but_one(size, 0)});
}
