#include "../../hard_cases.hpp"

using namespace gen;

// The patterns are random pieces of the text, each `growth` longer than the one before. Every third
// one has its last letter changed.
void pieces(const std::string& text, int count, int length, int growth) {
  Random random(count);
  lines({text, std::to_string(count)});
  for (int i = 0; i < count; ++i, length += growth) {
    std::string piece = text.substr(random.up_to(text.size() - length), length);
    if (i % 3 == 1) piece.back() = "abz"[random.below(3)];
    lines({piece});
  }
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 100000;
  if (cases("most-patterns")) pieces(repeated(size - 25, "a") + (kLower + 1), 500000, 1, 0);
  if (cases("near-miss")) pieces(all_but_one(size, size - 1000), 999, 1, 1);
  if (cases("random")) pieces(random_word(size, "abz", 2), 25000, 20, 0);
  if (cases("whole-text")) pieces(fibonacci(size), 2, size, 0);
  if (cases("same-hash")) lines({thue_morse(2048), "1", thue_morse(2048, "ba")});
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
}
