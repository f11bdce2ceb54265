#include "../../hard_cases.hpp"

using namespace gen;

// The patterns are random pieces of the text, each `growth` longer than the one before.
void pieces(const std::string& text, int count, int length, int growth) {
  Random random(count);
  lines({text, std::to_string(count)});
  for (int i = 0; i < count; ++i, length += growth)
    lines({text.substr(random.up_to(text.size() - length), length)});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  if (cases("most-patterns")) pieces(random_word(size, kLower, 1), 500000, 1, 0);
  if (cases("one-letter")) pieces(repeated(size, "a"), 999, 1, 1);
  if (cases("near-miss")) pieces(all_but_one(size, size / 2), 10, 50000, 0);
  if (cases("fibonacci")) pieces(fibonacci(size), 999, 1, 1);
  if (cases("random")) pieces(random_word(size, kLower, 2), 50000, 10, 0);
  short_cases(cases, 6, [](Random& random, int length) {
    pieces(tricky_text(random, nested_word(random, length, "abc"), 2000, "abc", 40), 30, 1, 1);
  });
  varied_searches(cases, 8, "abz", [](std::initializer_list<std::string> words) {
    lines({words.begin()[0], "3", "b", words.begin()[1], "a"});
  });
  const auto one_pattern = [](std::initializer_list<std::string> words) {
    lines({words.begin()[0], "1", words.begin()[1]});
  };
  letter_searches(cases, 'a', one_pattern);
  extreme_searches(cases, size, 'a', one_pattern);
  if (cases("longest-pattern")) one_pattern({repeated(size, "a"), repeated(500000, "a")});
  deep_searches(cases, size, 'a', one_pattern);
}
