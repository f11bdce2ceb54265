#include "../../hard_cases.hpp"

using namespace gen;

// Asks for the substring that stands so many hundredths of the way through all of them.
void ask(const std::string& word, size_t hundredths) {
  lines({word, std::to_string(
                   std::max(1ULL, 1ULL * word.size() * (word.size() + 1) / 2 * hundredths / 100))});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  if (cases("one-letter")) ask(repeated(size, "a"), 100);
  if (cases("near-miss")) ask(all_but_one(size, size / 2), 70);
  // The answer is 50000 a's and a b. Those a's times their occurrences do not fit an int.
  if (cases("odd-letter-last"))
    lines({all_but_one(size, size - 1), std::to_string(1LL * size * (size + 1) / 2 - size / 2)});
  if (cases("fibonacci")) ask(fibonacci(size), 90);
  if (cases("random")) ask(random_word(size, kLower, 2), 99);
  short_cases(cases, 16, [](Random& random, int length) {
    const std::string word = nested_word(random, length, "abz");
    ask(word, random.below(101));
  });
  short_cases(
      cases, 8,
      [](Random& random, int length) {
        const std::string word = random_word(10 * length, "abz", length);
        ask(word, 50 + random.below(51));
      },
      "three-letters");
  if (cases("shortest")) lines({"z", "1"});
}
