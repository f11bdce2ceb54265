// Cyclic string matching by KMP: the smallest k for which `source` rotated left
// by k is `goal`, or -1.
//   kmp::rotation_offset("abcde", "cdeab")  ->  2
//   kmp::is_rotation("abab", "ab")  ->  false
// Time O(n), extra memory one table. Two empty sequences have offset 0.
// Verified: problems/kattis-clockpictures, problems/leetcode-796.
#ifndef KMP_ROTATION_HPP
#define KMP_ROTATION_HPP
#include <string.h>
#include <type_traits>
#include <vector>

namespace kmp {
#ifndef KMP_LENGTH_OF
#define KMP_LENGTH_OF
template <class Seq> int length_of(Seq& seq) { return (int)seq.size(); }
template <class Ch> int length_of(Ch* seq) {
  static_assert(
      std::is_same<const Ch, const char>::value,
      "kmp: pass a std::vector; an array's size is seldom its length");
  return (int)strlen((const char*)seq);
}
#endif

template <class Source, class Goal>
int rotation_offset(const Source& source, const Goal& goal) {
  int size = length_of(source);
  if (size != length_of(goal)) return -1;
  if (size == 0) return 0;
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched > 0 && !(goal[i] == goal[matched]))
      matched = table[matched - 1];
    if (goal[i] == goal[matched]) ++matched;
    table[i] = matched;
  }
  // Every rotation is in source + source, so the search reads it twice.
  for (int lap = 0, matched = 0; lap < 2; ++lap) {
    for (int i = 0; i < size; ++i) {
      while (matched > 0 && !(source[i] == goal[matched]))
        matched = table[matched - 1];
      if (source[i] == goal[matched]) ++matched;
      if (matched == size) return (i + 1) % size;
    }
  }
  return -1;
}

template <class Source, class Goal>
bool is_rotation(const Source& source, const Goal& goal) {
  return kmp::rotation_offset(source, goal) >= 0;
}
}  // namespace kmp
#endif
