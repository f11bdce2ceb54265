#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  if (cases("one-letter")) quoted_lines({repeated(100, "a"), repeated(100, "a")});
  if (cases("near-miss")) quoted_lines({all_but_one(100, 50), repeated(100, "a")});
  if (cases("odd-letter-moves")) quoted_lines({all_but_one(100, 10), all_but_one(100, 90)});
  if (cases("fibonacci")) quoted_lines({fibonacci(100), fibonacci(100).substr(34) + fibonacci(34)});
  if (cases("random")) quoted_lines({random_word(100, "ab", 1), random_word(100, "ab", 2)});
  short_cases(cases, 24, [](Random& random, int length) {
    const std::string goal = nested_word(random, length, "abc");
    quoted_lines({random.below(2) ? turned(random, goal) : near_rotation(random, goal), goal});
  });
  const auto rotated = [](std::initializer_list<std::string> words) {
    const Search search =
        as_rotation({words.begin()[0].substr(0, 99), words.begin()[1].substr(0, 99)}, 'z');
    quoted_lines({search.text, search.pattern});
  };
  deep_searches(cases, 99, 'a', rotated);
  varied_searches(cases, 96, "abc", rotated);
  // Turned by one letter, a chain is read through before its match begins.
  for (const int heads : {1, 2}) {
    const std::string goal = long_chain(100 + heads, heads, 'a').units + 'a',
                      name = "chain-of-" + std::to_string(heads);
    if (cases(name.c_str())) quoted_lines({goal.substr(1) + 'a', goal});
    const Search search = long_chain(48, heads, 'a').in_table('c');
    if (cases((name + "-in-table").c_str())) rotated({search.text, search.pattern});
  }
  shortest_searches(cases, rotated);
  if (cases("near-rotation-of-a-period")) quoted_lines({"aabbaaabb", "aabbaabba"});
  for (const Collision& each : popular_collisions()) {
    if (cases(name_of(each).c_str())) quoted_lines({each.same, kPlain});
  }
  if (cases("shortest")) quoted_lines({"z", "z"});
  if (cases("whole-alphabet")) quoted_lines({kLower, repeated(52, kLower).substr(25, 26)});
  // A table that forgets that letter loses the match, and so does a search that glues with it.
  if (cases("first-letter-again")) quoted_lines({"baab", "abba"});
  if (cases("last-letter-again")) quoted_lines({"bzzb", "zbbz"});
}
