#include "../../hard_cases.hpp"

using namespace gen;

// Each round changes a letter, asks about two ranges, and puts the letter back. The first range has
// the same middle as the word.
void operate(const std::string& word, int rounds) {
  Random random(rounds);
  const size_t size = word.size();
  std::cout << size << ' ' << 4 * rounds << '\n' << word << '\n';
  for (int i = 0; i < rounds; ++i) {
    const size_t at = random.below(size), margin = random.below((size + 1) / 2),
                 from = random.below(size);
    std::cout << "1 " << at + 1 << ' ' << "abz"[i % 3] << "\n2 " << margin + 1 << ' '
              << size - margin << '\n';
    std::cout << "2 " << from + 1 << ' ' << from + 1 + random.below(size - from) << "\n1 " << at + 1
              << ' ' << word[at] << '\n';
  }
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) operate(repeated(200000, "a"), 50000);
  if (cases("random-palindrome")) {
    const std::string half = random_word(100000, kLower, 1);
    operate(half + std::string(half.rbegin() + 1, half.rend()), 5000);
  }
  // It and its mirror image have the same hash modulo 2^64.
  if (cases("thue-morse")) lines({"2048 1", thue_morse(2048), "2 1 2048"});
  short_cases(cases, 8, [](Random& random, int length) {
    operate(nested_palindrome(random, length, "abz"), 60);
  });
}
