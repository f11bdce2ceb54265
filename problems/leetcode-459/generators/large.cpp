#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_words(cases, size, 'a', quoted_lines);
  if (cases("period-does-not-divide")) quoted_lines({repeated(size, "aab")});
}
