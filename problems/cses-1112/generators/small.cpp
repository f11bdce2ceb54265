#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << source.integer(1, 8) << '\n';
  std::cout << gen::nested_word(source, 1, 6, "ABZ") << '\n';
}
