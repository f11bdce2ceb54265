#include "large.hpp"

using namespace gen;

// Each letter is the gap before a hand: a is 1, b is 2. The hands come shuffled.
void print_clock(const std::string& gaps, int angle) {
  Random random(angle);
  std::vector<int> angles;
  for (const char gap : gaps) {
    angle = (angle + gap - 'a' + 1) % 360000;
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
}
