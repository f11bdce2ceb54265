#include "../../hard_cases.hpp"

using namespace gen;

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 10000;
  hard_words(cases, size, 'a', quoted_lines);
  if (cases("period-does-not-divide")) quoted_lines({repeated(size, "aab")});
  short_cases(cases, 32, [](Random& random, int length) {
    quoted_lines({near_power(random, length, "abc")});
  });
  if (cases("long-run-twice")) quoted_lines({spoilt_square(150)});
  varied_words(cases, 8, "cba", quoted_lines);
  // No other number of repeats gives the same word, so a bound on it or on the unit shows.
  for (const int repeats : {2, 3, 11, 13, 101, 1009, 4999}) {
    const int unit = size / repeats;
    if (cases(("repeats-" + std::to_string(repeats)).c_str()))
      quoted_lines({repeated(unit * repeats, all_but_one(unit, unit / 2))});
  }
  for (const int repeats : {7, 11, 13, 17}) {
    if (cases(("short-repeats-" + std::to_string(repeats)).c_str()))
      quoted_lines({repeated(2 * repeats, "ab")});
  }
  if (cases("falling-letters")) quoted_lines({"ba"});
  for (const Collision& each : popular_collisions()) {
    if (cases(name_of(each).c_str())) quoted_lines({each.same + std::string(kPlain)});
  }
}
