#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_pairs(cases, size, 'a', quoted_lines);
  if (cases("most-copies")) quoted_lines({"a", repeated(size, "a")});
  if (cases("across-the-seam")) quoted_lines({all_but_one(size, size - 1), all_but_one(size, 0)});
  if (cases("most-copies-of-two")) quoted_lines({"ab", repeated(size, "ba")});
  // A true match in the same copy would hide a false one.
  const std::string text = text_of_false_matches();
  if (cases("only-false-matches")) quoted_lines({text.substr(0, text.rfind('z')), kPlain});
  const std::string nearly_all = all_but_one(size - 2, 0);
  if (cases("across-two-seams")) quoted_lines({nearly_all, 'a' + nearly_all + 'b'});
  short_cases(cases, 32, [](Random& random, int length) {
    const std::string pattern = nested_word(random, length, "abc");
    quoted_lines(
        {turned(random, tricky_text(random, pattern, 2000, "abc", random.below(4) > 0)), pattern});
  });
  varied_searches(cases, 32, "abc", quoted_lines);
  shortest_searches(cases, quoted_lines);
}
