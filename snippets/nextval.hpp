// KMP with nextval: entry i is the longest border length k of pattern[0, i) with pattern[k] !=
// pattern[i], or -1. The search gives the first position of `pattern` in `text`, or -1.
//
//   kmp::nextval("ABABC")  ->  {-1, 0, -1, 0, 2}
//   kmp::find_with_nextval("ABABABC", "ABABC")  ->  2
//
// Time O(n + m), extra memory O(m). An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_NEXTVAL_HPP
#define KMP_NEXTVAL_HPP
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
std::vector<int> nextval(const Pattern& pattern) {
  const int pattern_size = detail::length(pattern);
  std::vector<int> table(pattern_size, -1);
  for (int i = 0, matched = -1; i + 1 < pattern_size; ++i) {
    // pattern[0, matched) is the longest border of pattern[0, i)
    while (matched >= 0 && !(pattern[i] == pattern[matched])) matched = table[matched];
    ++matched;
    // what differs from pattern[i + 1] differs from its equals too
    table[i + 1] = pattern[i + 1] == pattern[matched] ? table[matched] : matched;
  }
  return table;
}

template <class Text, class Pattern>
int find_with_nextval(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  if (pattern_size == 0) return 0;
  const std::vector<int> table = kmp::nextval(pattern);
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched >= 0 && !(text[i] == pattern[matched])) matched = table[matched];
    ++matched;
    if (matched == pattern_size) return i + 1 - pattern_size;
  }
  return -1;
}

}  // namespace kmp
#endif
