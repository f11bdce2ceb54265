// KMP with the minus-one table: entry i is the index where the longest border of pattern[0..i]
// ends, or -1. The search gives the first position of `pattern` in `text`, or -1.
//
//   kmp::next_minus_one("ABABC")  ->  {-1, -1, 0, 1, -1}
//   kmp::find_with_minus_one("ABABABC", "ABABC")  ->  2
//
// Time O(n + m), extra memory O(m). An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_NEXT_MINUS_ONE_HPP
#define KMP_NEXT_MINUS_ONE_HPP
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

template <class Pattern>
std::vector<int> next_minus_one(const Pattern& pattern) {
  const int pattern_size = detail::length(pattern);
  std::vector<int> table(pattern_size, -1);
  for (int i = 1, last = -1; i < pattern_size; ++i) {
    // pattern[0..last] is the longest border of pattern[0, i)
    while (last >= 0 && !(pattern[i] == pattern[last + 1])) last = table[last];
    if (last >= 0 || pattern[i] == pattern[0]) ++last;
    table[i] = last;
  }
  return table;
}

template <class Text, class Pattern>
int find_with_minus_one(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  if (pattern_size == 0) return 0;
  const std::vector<int> table = kmp::next_minus_one(pattern);
  for (int i = 0, last = -1; i < text_size; ++i) {
    // pattern[0..last] ends at text[i - 1]
    while (last >= 0 && !(text[i] == pattern[last + 1])) last = table[last];
    // last >= 0 only if the loop stopped at an equal pair
    if (last >= 0 || text[i] == pattern[0]) ++last;
    if (last == pattern_size - 1) return i + 1 - pattern_size;
  }
  return -1;
}

}  // namespace kmp
#endif
