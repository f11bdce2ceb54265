#include "../../hard_cases.hpp"

using namespace gen;

// A text, then a pattern.
void print(std::initializer_list<std::string> words) {
  const std::string &text = words.begin()[0], &pattern = words.begin()[1];
  lines({std::to_string(pattern.size()), pattern, std::to_string(text.size()), text});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000, longest = 100000;
  const std::string letters = letters_between('0', '9') + alphabet_from('A') + kLower;
  if (cases("one-letter")) print({repeated(size, "a"), repeated(longest, "a")});
  if (cases("near-miss")) print({repeated(size, "a"), all_but_one(longest, longest / 2)});
  if (cases("fibonacci")) print({fibonacci(size, "0Z"), fibonacci(longest, "0Z")});
  deep_searches(cases, longest, 'a', print);
  letter_searches(cases, 'a', print);
  extreme_searches(cases, size, 'a', print);
  // A table for all the characters must fall back on each, and tell the two cases apart.
  if (cases("every-character"))
    print({letters.substr(0, 36) + from('A', kLower) + '0' + letters, letters});
  if (cases("any-character-as-separator")) {
    std::string text;
    for (const char letter : letters) text += std::string("qr") + letter;
    print({text + "qr", "qr"});
  }
  short_cases(cases, 24, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "aA0");
    print({tricky_text(random, pattern, 20000, "aA0", 300), pattern});
  });
  varied_searches(cases, 8, "abc", print);
}
