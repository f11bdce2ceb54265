#include "operations.hpp"
#include "words.hpp"

int main(int argc, char** argv) {
  gen::Source source(argc, argv);
  gen::Random& random = source.random();
  const int size = gen::small_size(random, 1, 30);
  const std::string word = source.word(1, 30, "abz", gen::nested_palindrome(random, size, "abz"));
  Window window(word, source.integer(0, 30));
  for (int i = 0; source.another(i, 1, 16); ++i) {
    const int kind = static_cast<int>(source.integer(0, 7)),
              times = static_cast<int>(source.integer(1, 8));
    if (kind < 6) window.move(kind % 4, times);
    if (kind >= 6) window.visit(kind % 2, "abz"[times % 3]);
  }
  window.print();
}
