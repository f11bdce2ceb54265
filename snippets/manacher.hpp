// Manacher's algorithm: the length of the longest palindrome at each of the
// 2n - 1 centres. Entry 2i is around word[i], and entry 2i + 1 is between it
// and the next. A palindrome of length k at centre c starts at (c + 1 - k) / 2.
//   kmp::manacher("abaa")  ->  {1, 0, 3, 0, 1, 2, 1}
// Time O(n), no extra memory. An empty word has no centre.
// Verified: problems/cses-1111.
#ifndef KMP_MANACHER_HPP
#define KMP_MANACHER_HPP
#include <string.h>
#include <algorithm>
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

template <class Word> std::vector<int> manacher(const Word& word) {
  int size = length_of(word);
  int centres = size > 0 ? 2 * size - 1 : 0;
  std::vector<int> lengths(centres);
  for (int centre = 0, best = 0, reach = 0; centre < centres; ++centre) {
    // the palindrome at `best` stops at `reach`, and none so far stops later
    int stop = centre / 2 + 1;
    if (stop < reach)
      stop = (std::min)(reach, (centre + 1 + lengths[2 * best - centre]) / 2);
    while (stop < size && stop <= centre && word[stop] == word[centre - stop])
      ++stop;
    lengths[centre] = 2 * stop - centre - 1;
    if (stop > reach) {
      best = centre;
      reach = stop;
    }
  }
  return lengths;
}
}  // namespace kmp
#endif
