#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_words(cases, size, 'a', lines);
  short_cases(cases, 8, [](Random& random, int length) {
    lines({nested_palindrome(random, length, "abc")});
  });
}
