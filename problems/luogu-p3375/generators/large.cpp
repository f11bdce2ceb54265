#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 1000000;
  hard_pairs(cases, size, 'A', lines);
  short_cases(cases, 32, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "ABC");
    lines({tricky_text(random, pattern, 20000, "ABC", 300), pattern});
  });
  varied_searches(cases, 8, "ABC", lines);
}
