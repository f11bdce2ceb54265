#include "../../families.hpp"

// It asks about every substring, so only the word has to shrink.
int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  const std::string word = gen::stress_word(source, 40, "abz");
  std::cout << word << '\n' << word.size() * (word.size() + 1) / 2 << '\n';
  for (size_t l = 1; l <= word.size(); ++l) {
    for (size_t r = l; r <= word.size(); ++r) std::cout << l << ' ' << r << '\n';
  }
}
