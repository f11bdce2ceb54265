// KMP with the minus-one table: entry i is the index where the longest border
// of pattern[0..i] ends, or -1. The search gives the first match, or -1.
//   kmp::next_minus_one("ABABC")  ->  {-1, -1, 0, 1, -1}
//   kmp::find_with_minus_one("ABABABC", "ABABC")  ->  2
// Time O(n + m), extra memory O(m). An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_NEXT_MINUS_ONE_HPP
#define KMP_NEXT_MINUS_ONE_HPP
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

template <class Pattern>
std::vector<int> next_minus_one(const Pattern& pattern) {
  int size = length_of(pattern);
  std::vector<int> table(size, -1);
  for (int i = 1, last = -1; i < size; ++i) {
    // pattern[0..last] is the longest border of pattern[0, i)
    while (last >= 0 && !(pattern[i] == pattern[last + 1])) last = table[last];
    if (pattern[i] == pattern[last + 1]) ++last;
    table[i] = last;
  }
  return table;
}

template <class Text, class Pattern>
int find_with_minus_one(const Text& text, const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  if (size == 0) return 0;
  std::vector<int> table = kmp::next_minus_one(pattern);
  for (int i = 0, last = -1; i < text_size; ++i) {
    // pattern[0..last] ends at text[i - 1]
    while (last >= 0 && !(text[i] == pattern[last + 1])) last = table[last];
    if (text[i] == pattern[last + 1]) ++last;
    if (last == size - 1) return i + 1 - size;
  }
  return -1;
}
}  // namespace kmp
#endif
