#include "../../hard_cases.hpp"

using namespace gen;

// Each query is a letter, and then a piece of the word.
void ask(const std::string& word, int count, const std::string& letters) {
  Random random(count);
  lines({word, std::to_string(count)});
  for (int i = 0; i < count; ++i)
    lines({letters[i % letters.size()] + word.substr(random.below(word.size()), random.below(10))});
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) ask(repeated(1000000, "a"), 100000, "ab");
  if (cases("fibonacci")) ask(fibonacci(1000000), 20000, "abc");
  const Chain chain = long_chain(1000, 2, 'a');
  if (cases("long-chain-in-word")) ask(chain.word(), 8, "abc");
  if (cases("long-chain-in-query")) ask(chain.units + chain.head, 8, "abc");
  // Even a table that skips equal letters, as nextval does, falls back many times here.
  const Chain alternating(alternating_ends(333000, "bc"), 2, 'a');
  if (cases("nextval-chain")) ask(alternating.units + alternating.head, 8, "abc");
  if (cases("long-run")) ask(repeated(150, "a") + "b" + repeated(149, "a"), 8, "abc");
  short_cases(cases, 8, [](Random& random, int length) {
    ask(nested_word(random, length, "abz"), 30, "abz");
  });
  varied_words(cases, 8, "abz",
               [](std::initializer_list<std::string> words) { ask(*words.begin(), 30, "abz"); });
  if (cases("shortest")) lines({"z", "1", "z"});
  if (cases("whole-alphabet")) ask(kLower, 52, kLower);
  if (cases("longest-answers")) {
    lines({repeated(1000000, "z"), "100000"});
    for (int i = 0; i < 100000; ++i) lines({repeated(10, "z")});
  }
}
