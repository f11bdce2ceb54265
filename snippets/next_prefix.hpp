// KMP with the prefix function (pi, LPS): entry i is the length of the longest
// border of pattern[0..i]. The search gives the first match, or -1.
//   kmp::next_prefix("ABABC")  ->  {0, 0, 1, 2, 0}
//   kmp::find_with_prefix("ABABABC", "ABABC")  ->  2
// Time O(n + m), extra memory O(m). An empty pattern is found at 0.
// Verified: problems/hdu-1711, problems/leetcode-28, problems/luogu-p3375.
#ifndef KMP_NEXT_PREFIX_HPP
#define KMP_NEXT_PREFIX_HPP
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

template <class Pattern> std::vector<int> next_prefix(const Pattern& pattern) {
  int size = length_of(pattern);
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    // pattern[0, matched) is the longest border of pattern[0, i)
    while (matched > 0 && !(pattern[i] == pattern[matched]))
      matched = table[matched - 1];
    if (pattern[i] == pattern[matched]) ++matched;
    table[i] = matched;
  }
  return table;
}

template <class Text, class Pattern>
int find_with_prefix(const Text& text, const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  if (size == 0) return 0;
  std::vector<int> table = kmp::next_prefix(pattern);
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched > 0 && !(text[i] == pattern[matched]))
      matched = table[matched - 1];
    if (text[i] == pattern[matched]) ++matched;
    if (matched == size) return i + 1 - size;
  }
  return -1;
}
}  // namespace kmp
#endif
