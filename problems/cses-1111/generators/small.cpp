#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const std::string wanted = gen::nested_palindrome(random, gen::small_size(random, 1, 100), "abc");
  std::cout << source.word(1, 100, "abc", gen::turned(random, wanted)) << '\n';
}
