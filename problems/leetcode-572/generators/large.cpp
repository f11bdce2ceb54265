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
}
