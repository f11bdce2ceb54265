#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_pairs(cases, size, 'a', quoted_lines);
  short_cases(cases, 64, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    quoted_lines({tricky_text(random, pattern, size, "abc", random.below(8) > 0), pattern});
  });
  varied_searches(cases, 8, "abc", quoted_lines);
}
