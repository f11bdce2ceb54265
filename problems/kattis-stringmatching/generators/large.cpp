#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) lines({repeated(2000000, "a"), repeated(2999990, "a")});
  if (cases("near-miss")) lines({all_but_one(1000000, 500000), repeated(3999990, "a")});
  if (cases("fibonacci")) lines({fibonacci(1000, "a "), fibonacci(4990000, "a ")});
  if (cases("random")) lines({"a b#", random_word(4999990, "ab #", 1)});
  if (cases("many-pairs")) {
    const std::string pool = random_word(4500000, "ab", 2);
    for (size_t at = 0; at < pool.size(); at += 30)
      lines({pool.substr(at, 4), pool.substr(at + 4, 26)});
  }
  if (cases("nested"))
    many_searches(300, 1000, "a#b A", 20, [](const std::string& text, const std::string& pattern) {
      lines({pattern, text});
    });
  deep_searches(cases, 2000000, 'a', [](std::initializer_list<std::string> words) {
    lines({words.begin()[1], words.begin()[0]});
  });
  const auto pair = [](std::initializer_list<std::string> words) {
    lines({words.begin()[1], words.begin()[0]});
  };
  letter_searches(cases, 'a', pair);
  if (cases("every-letter"))
    each_letter_searches(letters_between(' ', '~'),
                         [&](const std::string& text, const std::string& pattern) {
                           pair({text, pattern});
                         });
  if (cases("most-matches")) pair({repeated(4999997, "z"), "z"});
  if (cases("longest-pattern")) pair({"z", repeated(4999997, "z")});
}
