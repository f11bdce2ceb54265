// The naive search: the first start of `pattern` in `text`, or -1. It tries
// every start.
//   kmp::brute_force_find("tobeornottobe", "no")  ->  6
// Time O(nm), no extra memory. An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_BRUTE_FORCE_HPP
#define KMP_BRUTE_FORCE_HPP
#include <string.h>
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

template <class Text, class Pattern>
int brute_force_find(const Text& text, const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  for (int start = 0; start <= text_size - size; ++start) {
    int matched = 0;
    while (matched < size && text[start + matched] == pattern[matched])
      ++matched;
    if (matched == size) return start;
  }
  return -1;
}
}  // namespace kmp
#endif
