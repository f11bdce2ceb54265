// The first start of `pattern` in `text`, or -1, by trying every start.
//   kmp::brute_force_find("tobeornottobe", "no")  ->  6
// Time O(nm), no extra memory. An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_BRUTE_FORCE_HPP
#define KMP_BRUTE_FORCE_HPP
#include <string.h>

namespace kmp {
template <class Seq> int brute_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int brute_len(Ch* seq) { return (int)strlen(seq); }

template <class Text, class Pattern>
int brute_force_find(const Text& text, const Pattern& pattern) {
  int text_size = brute_len(text), size = brute_len(pattern);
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
