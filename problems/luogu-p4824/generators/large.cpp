#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  if (cases("one-letter")) lines({repeated(size, "a"), repeated(size / 3, "a")});
  if (cases("near-miss")) lines({repeated(size, "a"), all_but_one(size / 2, size / 4)});
  if (cases("nested")) lines({repeated(size / 2 + 1, "a") + repeated(size / 2 - 1, "b"), "ab"});
  if (cases("fibonacci")) lines({fibonacci(size - 1) + "z", fibonacci(100)});
  if (cases("random")) lines({random_word(size - 1, "ab", 1) + "z", "abab"});
  if (cases("returns-to-a-deep-state"))
    lines({repeated(998, "a") + repeated(size - 998, "b" + repeated(998, "a") + "c"),
           "b" + repeated(998, "a") + "c"});
  short_cases(cases, 8, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    std::string text = tricky_text(random, pattern, 10000, "abc", 200);
    for (int i = 0; i < 100; ++i) text.insert(random.below(text.size()), pattern);
    lines({text + "z", pattern});
  });
  const auto with_a_rest = [](std::initializer_list<std::string> words) {
    const std::string &text = words.begin()[0], &pattern = words.begin()[1];
    lines({text + std::string(1 + pattern.size() - std::min(text.size(), pattern.size()), 'z'),
           pattern});
  };
  deep_searches(cases, size - 1, 'a', with_a_rest);
  varied_searches(cases, 16, "abc", with_a_rest);
  if (cases("returns-past-16-bits")) {
    const std::string start = "b" + repeated(100000, "a");
    lines({start + start + "ccz", start + "c"});
  }
  letter_searches(cases, 'a', with_a_rest);
  if (cases("shortest")) lines({"z", "a"});
  if (cases("both-longest")) lines({repeated(size, "z"), all_but_one(size, size - 1, "za")});
}
