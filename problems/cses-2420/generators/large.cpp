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
  if (cases("shortest")) lines({"1 1", "z", "2 1 1"});
  if (cases("most-questions")) {
    lines({"200000 200000", repeated(200000, "z")});
    for (int i = 1; i <= 200000; ++i) lines({"2 " + std::to_string(i) + " 200000"});
  }
  // Each letter is written at both ends, one after the other.
  if (cases("whole-alphabet")) {
    lines({"200000 104", repeated(200000, "m")});
    for (const char letter : alphabet_from('a'))
      lines({std::string("1 1 ") + letter, "2 1 200000", std::string("1 200000 ") + letter,
             "2 1 200000"});
  }
  if (cases("false-palindromes")) {
    const std::string word = false_palindromes();
    std::cout << word.size() << ' ' << word.size() - 15 << '\n' << word << '\n';
    for (size_t start = 1; start + 15 <= word.size(); ++start)
      std::cout << "2 " << start << ' ' << start + 15 << '\n';
  }
}
