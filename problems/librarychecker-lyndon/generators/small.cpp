#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  std::cout << gen::nested_word(source, 1, 60, "abc") << '\n';
}
