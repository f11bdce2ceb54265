#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 1000000, 'a', lines);
  short_cases(cases, 12, [](Random& random, int length) {
    lines({turned(random, nested_palindrome(random, 2 * length, "abc"))});
  });
  slow_words(cases, 300000, 'a', lines);
  // By its hash modulo 2^64 the second half is a palindrome, just longer than the first.
  if (cases("mirrored-hash")) {
    const std::string side = random_word(3000, "defg", 1),
                      fake = side + thue_morse(2048) + std::string(side.rbegin(), side.rend());
    lines({std::string(fake.size() - 1, 'c') + fake});
  }
  if (cases("long-palindrome-inside")) lines({"c" + fibonacci(985) + "d"});
  if (cases("false-palindromes")) lines({false_palindromes()});
}
