#include "../../families.hpp"

// It asks about every two prefixes, so only the word has to shrink.
int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = gen::stress_word(source, 40, "abc");
  std::cout << word << '\n' << word.size() * word.size() << '\n';
  for (size_t p = 1; p <= word.size(); ++p) {
    for (size_t q = 1; q <= word.size(); ++q) std::cout << p << ' ' << q << '\n';
  }
}
