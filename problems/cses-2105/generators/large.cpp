#include "../../hard_cases.hpp"
using namespace gen;

// It holds every word of three letters, and no word of four twice.
std::string richest_word(size_t size) {
  std::string word = "aaa";
  std::set<std::string> seen{word};
  // Taking the last letter that gives a new piece makes a de Bruijn word.
  for (char letter = 'z'; letter >= 'a'; --letter) {
    if (!seen.insert(word.substr(word.size() - 2) + letter).second) continue;
    word += letter;
    letter = 'z' + 1;
  }
  for (size_t i = 0; i + 4 <= word.size(); ++i) seen.insert(word.substr(i, 4));
  for (Random random(1); word.size() < size;) {
    const char letter = kLower[random.below(26)];
    if (seen.insert(word.substr(word.size() - 3) + letter).second) word += letter;
  }
  return word;
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_words(cases, 100000, 'a', lines);
  short_cases(cases, 8,
              [](Random& random, int length) { lines({nested_word(random, length, "abc")}); });
  slow_words(cases, 100000, 'a', lines);
  varied_words(cases, 8, "abz", lines);
  if (cases("three-letters")) lines({random_word(3000, "abz", 1)});
  if (cases("clone-takes-two-edges")) lines({"abaabababb"});
  if (cases("false-squares")) lines({false_squares()});
  if (cases("most-substrings")) lines({richest_word(100000)});
}
