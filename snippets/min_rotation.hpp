// The lexicographically least rotation, by the two-pointer algorithm: the
// first index at which the smallest rotation of `word` starts.
//   kmp::min_rotation("abca")  ->  3
//   kmp::min_rotation("baba")  ->  1
// Needs `<`. A char is ordered as in std::string, by its unsigned byte.
// Time O(n), extra memory O(1). An empty word gives 0.
// Verified: problems/cses-1110.
#ifndef KMP_MIN_ROTATION_HPP
#define KMP_MIN_ROTATION_HPP
#include <string.h>
#include <algorithm>
#include <type_traits>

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

template <class Any> bool least_less(const Any& one, const Any& other) {
  return one < other;
}
inline bool least_less(char one, char other) {
  return (unsigned char)one < (unsigned char)other;
}

template <class Any> bool least_tie(const Any& one, const Any& other) {
  return !least_less(one, other) && !least_less(other, one);
}

template <class Word> int min_rotation(const Word& word) {
  long long size = length_of(word), best = 0;
  auto wrapped = [&](long long i) -> decltype(word[0]) {
    return word[i < size ? i : i - size];
  };
  for (long long rival = 1; rival < size; ++rival) {
    // all starts before rival have lost, but for best
    if (least_less(word[best], word[rival])) continue;
    long long same = 0;  // letters on which the two rotations agree
    while (rival + same < size &&
           least_tie(word[best + same], word[rival + same]))
      ++same;
    while (same < size &&
           least_tie(wrapped(best + same), wrapped(rival + same)))
      ++same;
    if (same == size) break;
    // with the loser go the `same` starts after it, for the same reason
    if (least_less(wrapped(best + same), wrapped(rival + same))) {
      rival += same;
    } else {
      best = (std::max)(rival, best + same + 1);
      rival = best;
    }
  }
  return (int)best;
}
}  // namespace kmp
#endif
