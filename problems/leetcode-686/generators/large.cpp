#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_pairs(cases, size, 'a', quoted_lines);
  if (cases("most-copies")) quoted_lines({"a", repeated(size, "a")});
  if (cases("across-the-seam")) quoted_lines({all_but_one(size, size - 1), all_but_one(size, 0)});
}
