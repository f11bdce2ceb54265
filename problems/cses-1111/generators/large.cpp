#include "../../hard_cases.hpp"
using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 1000000, 'a', lines);
  short_cases(cases, 12, [](Random& random, int length) {
    lines({turned(random, nested_palindrome(random, 2 * length, "abc"))});
  });
}
