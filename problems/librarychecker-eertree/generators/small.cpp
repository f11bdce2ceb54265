#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const int size = gen::small_size(random, 1, 60);
  std::cout << source.word(1, 60, "abz", gen::nested_palindrome(random, size, "abz")) << '\n';
}
