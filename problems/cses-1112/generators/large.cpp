#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) lines({"1000", repeated(100, "A")});
  if (cases("near-miss")) lines({"1000", all_but_one(100, 50, "AZ")});
  if (cases("fibonacci")) lines({"1000", fibonacci(100, "AB")});
  if (cases("random")) lines({"1000", random_word(100, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", 1)});
  if (cases("short-pattern")) lines({"1000", "Q"});
  short_cases(cases, 6, [](Random& random, int length) {
    lines({"200", nested_word(random, length, "ABZ")});
  });
  for (const int heads : {1, 2}) {
    if (cases(heads == 1 ? "longest-chain" : "long-chain"))
      lines({"300", long_chain(98, heads, 'A').word() + "Z"});
  }
  if (cases("run-then-two-letters")) lines({"300", repeated(98, "A") + "BC"});
  varied_words(cases, 12, "ABZ", [](std::initializer_list<std::string> word) {
    lines({"200", *word.begin()});
  });
  if (cases("border-starts-again")) lines({"20", "ABAA"});
  if (cases("shortest")) lines({"1", "Z"});
  if (cases("whole-alphabet")) lines({"60", from('A', kLower)});
}
