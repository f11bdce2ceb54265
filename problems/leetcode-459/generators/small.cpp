#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const std::string wanted = gen::near_power(random, gen::small_size(random, 1, 75), "abc");
  std::cout << '"' << source.word(1, 300, "abc", wanted) << "\"\n";
}
