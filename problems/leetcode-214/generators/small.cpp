#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const std::string wanted = gen::nested_palindrome(random, gen::small_size(random, 0, 300), "abc");
  std::cout << '"' << source.word(0, 300, "abc", wanted) << "\"\n";
}
