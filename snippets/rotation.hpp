// The smallest k for which `source` rotated left by k is `goal`, or -1.
//   kmp::rotation_offset("abcde", "cdeab")  ->  2
//   kmp::is_rotation("abab", "ab")  ->  false
// Time O(n), extra memory one table. Two empty sequences have offset 0.
// Verified: problems/kattis-clockpictures, problems/leetcode-796.
#ifndef KMP_ROTATION_HPP
#define KMP_ROTATION_HPP
#include <string.h>
#include <vector>

namespace kmp {
template <class Seq> int turn_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int turn_len(Ch* seq) { return (int)strlen(seq); }

template <class Source, class Goal>
int rotation_offset(const Source& source, const Goal& goal) {
  int size = turn_len(source);
  if (size != turn_len(goal)) return -1;
  std::vector<int> border(size + 1);
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched && !(goal[i] == goal[matched])) matched = border[matched];
    if (matched || goal[i] == goal[0]) border[i + 1] = ++matched;
  }
  for (int i = -size, matched = 0; i + 1 < size; ++i) {
    // two laps of source, the first at negative i
    const auto& letter = source[i < 0 ? i + size : i];
    while (matched && !(letter == goal[matched])) matched = border[matched];
    if (matched || letter == goal[0]) ++matched;
    if (matched == size) return i + 1;
  }
  return size ? -1 : 0;
}

template <class Source, class Goal>
bool is_rotation(const Source& source, const Goal& goal) {
  return kmp::rotation_offset(source, goal) >= 0;
}
}  // namespace kmp
#endif
