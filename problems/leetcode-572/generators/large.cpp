#include "../../hard_cases.hpp"
#include "tree.hpp"

using namespace gen;

void trees(const std::string& root, const std::string& sub) {
  print_tree(root);
  print_tree(sub);
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  // Every prefix has more nodes than nulls, so the whole word is read.
  const std::string bushy = repeated(100, "e") + random_word(1250, "abcdefg...", 1);
  if (cases("one-value")) trees(repeated(2000, "a"), repeated(1000, "a"));
  if (cases("near-miss")) trees(repeated(2000, "a"), all_but_one(1000, 999));
  if (cases("right-chain")) trees(repeated(4000, "f."), repeated(2000, "f."));
  if (cases("fibonacci")) trees(fibonacci(2000), fibonacci(2000).substr(1000));
  if (cases("random")) trees(repeated(500, "g") + bushy, bushy);
  short_cases(cases, 16, [](Random& random, int length) {
    const std::string chain = nested_word(random, length, "abc");
    trees(tricky_text(random, chain, 4 * length, "abc", random.below(2)), chain);
  });
  const auto chains = [](std::initializer_list<std::string> words) {
    trees(words.begin()[0], words.begin()[1]);
  };
  deep_searches(cases, 1000, 'a', chains);
  varied_searches(cases, 32, "abc", chains);
  // With the nulls between them, 512 values are enough for the same hash modulo 2^64.
  if (cases("same-hash")) {
    std::string one, other;
    for (const char letter : thue_morse(512, "bc")) {
      one += {letter, '.'};
      other += {letter == 'b' ? 'c' : 'b', '.'};
    }
    trees(one, other);
  }
  if (cases("last-entry-of-a-chain")) trees(repeated(2000, "a.") + "b", repeated(1998, "a.") + "b");
  if (cases("match-at-the-bottom")) trees(repeated(1999, "a") + "b", "b");
  if (cases("one-child-more")) trees("aa..a", "aa");
  // A leaf is its value and two nulls, so three nulls in a row pass for a leaf with the null's
  // mark.
  if (cases("least-value-as-a-mark")) trees("ee", "f");
  if (cases("greatest-value-as-a-mark")) trees("ee", "g");
  shortest_searches(cases, chains);
  for (const Collision& each : popular_collisions()) {
    if (cases(name_of(each).c_str())) trees(from('A', each.same), from('A', kPlain));
  }
  if (cases("zero-as-a-mark")) trees("ab", "e");
  if (cases("minus-one-as-a-mark")) trees("ab", "d");
  if (cases("minus-two-as-a-mark")) trees("ab", "h");
  // Python gives the first two values the same hash, and the last two have the same low 8 bits.
  if (cases("minus-one-and-minus-two")) trees("ad..h", "ah..d");
  if (cases("special-values-match")) trees("adefgh", "defgh");
  if (cases("same-low-byte")) trees("ai..a", "aa..i");
}
