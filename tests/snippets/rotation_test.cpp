#include "rotation.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

void gives_the_smallest_offset(const Word& source, const Word& goal) {
  int expected = -1;
  for (int by = naive::size(source); by >= 0; --by) {
    if (naive::rotated(source, by) == goal) expected = by;
  }
  SAME(kmp::rotation_offset(tokens(source), tokens(goal)), expected);
  SAME(kmp::is_rotation(source, goal), expected >= 0);
}

TEST(Rotation, AnyTwoWords) { for_all_pairs(gives_the_smallest_offset); }

TEST(Rotation, RotationsAndNearMisses) {
  for_all_words([](const Word& word) {
    for (int by = 0; by < naive::size(word); by += 1 + by / 8) {
      Word goal = naive::rotated(word, by);
      gives_the_smallest_offset(word, goal);
      goal[by] = goal[by] == 'a' ? 'b' : 'a';
      gives_the_smallest_offset(word, goal);
    }
  });
}

}  // namespace
