#include "../../hard_cases.hpp"
#include "ranks.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  hard_pairs(cases, 200000, 'a', print_shapes);
  short_cases(cases, 16, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    print_shapes({tricky_text(random, pattern, 900, "abc", 9), pattern});
  });
  varied_searches(cases, 8, "abc", print_shapes);
  if (cases("falls-only-at-the-end"))
    print_shapes({repeated(200000, "a"), repeated(199878, "a") + "cb"});
  if (cases("extreme-values")) lines({"3 3", "1 1000000000 257", "257 1000000000 1"});
}
