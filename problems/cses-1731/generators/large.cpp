#include "../../hard_cases.hpp"

using namespace gen;

// The words are the pieces of some ways to cut the text, besides those that are given.
void cut(const std::string& text, int ways, int longest, std::set<std::string> words = {}) {
  Random random(ways);
  for (int way = 0; way < ways; ++way) {
    for (size_t at = 0, size = 0; at < text.size(); at += size) {
      size = 1 + random.below(longest);
      words.insert(text.substr(at, size));
    }
  }
  lines({text, std::to_string(words.size())});
  for (const std::string& word : words) lines({word});
}

std::set<std::string> random_words(int count, int length) {
  std::set<std::string> words;
  for (int i = 0; i < count; ++i) words.insert(random_word(length, kLower, i));
  return words;
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) cut(repeated(5000, "a"), 150, 1400);
  if (cases("most-words")) cut(random_word(5000, "abz", 1), 3, 6, random_words(98000, 10));
  if (cases("whole-text")) cut(fibonacci(5000), 5, 9, {fibonacci(5000), fibonacci(5001)});
  short_cases(cases, 8,
              [](Random& random, int length) { cut(nested_word(random, length, "abz"), 3, 4); });
  if (cases("shortest")) lines({"z", "1", "z"});
  if (cases("longest-word")) lines({"a", "1", repeated(1000000, "a")});
  if (cases("all-words")) cut(random_word(5000, kLower, 1), 0, 1, random_words(100000, 10));
  if (cases("whole-alphabet")) cut(repeated(5000, kLower), 5, 4);
  if (cases("popular-hashes")) cut(text_of_false_matches(), 1, 1, {kPlain});
}
