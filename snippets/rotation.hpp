// The smallest k for which `source` rotated left by k is `goal`, or -1; and whether there is one.
//
//   kmp::rotation_offset("abcde", "cdeab")  ->  2
//   kmp::is_rotation("abab", "ab")  ->  false
//
// Time O(n), extra memory one table of n entries. Two empty sequences have offset 0.
// Verified: problems/kattis-clockpictures, problems/leetcode-796.
#ifndef KMP_ROTATION_HPP
#define KMP_ROTATION_HPP
#include <cstring>
#include <vector>

namespace kmp {
#ifndef KMP_DETAIL_LENGTH  // the same in every snippet
#define KMP_DETAIL_LENGTH
namespace detail {
template <class Sequence>
auto length(const Sequence& items) -> decltype(static_cast<int>(items.size())) {
  return static_cast<int>(items.size());
}
inline int length(const char* items) { return static_cast<int>(std::strlen(items)); }
}  // namespace detail
#endif

template <class Source, class Goal>
int rotation_offset(const Source& source, const Goal& goal) {
  const int size = detail::length(source);
  if (size != detail::length(goal)) return -1;
  if (size == 0) return 0;
  std::vector<int> table(size, 0);
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched > 0 && !(goal[i] == goal[matched])) matched = table[matched - 1];
    if (matched > 0 || goal[i] == goal[0]) ++matched;
    table[i] = matched;
  }
  for (int i = -size, matched = 0; i + 1 < size; ++i) {
    // two laps of source, the first at negative i; goal[0, matched) ends just before `at`
    const int at = i < 0 ? i + size : i;
    while (matched > 0 && !(source[at] == goal[matched])) matched = table[matched - 1];
    if (matched > 0 || source[at] == goal[0]) ++matched;
    if (matched == size) return i + 1;
  }
  return -1;
}

template <class Source, class Goal>
bool is_rotation(const Source& source, const Goal& goal) {
  return kmp::rotation_offset(source, goal) >= 0;
}

}  // namespace kmp
#endif
