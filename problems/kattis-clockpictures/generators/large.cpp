#include "../../hard_cases.hpp"

using namespace gen;

// Each letter is the gap before a hand: a is 1, b is `wide`. The hands come shuffled.
void print_clock(const std::string& gaps, int angle, int wide = 2) {
  Random random(angle);
  std::vector<int> angles;
  for (const char gap : gaps) {
    angle = (angle + (gap == 'a' ? 1 : wide)) % 360000;
    angles.push_back(angle);
    std::swap(angles.back(), angles[random.below(angles.size())]);
  }
  for (size_t i = 0; i < angles.size(); ++i)
    std::cout << angles[i] << (i + 1 < angles.size() ? ' ' : '\n');
}

void clocks(const std::string& first, const std::string& second) {
  lines({std::to_string(first.size())});
  print_clock(first, 0);
  print_clock(second, 271828);
}

int main(int argc, char** argv) {
  const Cases cases(argc, argv);
  const int size = 200000;
  if (cases("one-gap")) clocks(repeated(size, "a"), repeated(size, "a"));
  if (cases("near-miss")) clocks(all_but_one(size, size / 2), all_but_one(size, size / 2 + 1));
  if (cases("fibonacci")) clocks(fibonacci(size), fibonacci(size));
  if (cases("fibonacci-shifted")) clocks(fibonacci(size), fibonacci(size + 1).substr(1));
  if (cases("random")) clocks(random_word(size, "ab", 1), random_word(size, "ab", 1));
  short_cases(cases, 12, [](Random& random, int length) {
    // The gaps are of two sizes, which must add up to the whole circle.
    for (;;) {
      const std::string gaps = nested_word(random, length, "ab");
      const int wide = static_cast<int>(std::count(gaps.begin(), gaps.end(), 'b'));
      if (wide == 0 || (360000 - (length - wide)) % wide != 0) continue;
      std::string other = turned(random, gaps);
      if (random.below(2)) std::swap(other[0], other[1]);
      lines({std::to_string(length)});
      for (const std::string& clock : {other, gaps})
        print_clock(clock, static_cast<int>(random.below(360000)), (360000 - length + wide) / wide);
      return;
    }
  });
}
