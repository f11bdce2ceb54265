// KMP with the prefix table (pi, LPS): entry i is the length of the longest border of
// pattern[0..i]. The search gives the first position of `pattern` in `text`, or -1.
//
//   kmp::next_prefix("ABABC")  ->  {0, 0, 1, 2, 0}
//   kmp::find_with_prefix("ABABABC", "ABABC")  ->  2
//
// Time O(n + m), extra memory O(m). An empty pattern is found at 0.
// Verified: problems/hdu-1711, problems/leetcode-28, problems/luogu-p3375.
#ifndef KMP_NEXT_PREFIX_HPP
#define KMP_NEXT_PREFIX_HPP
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
std::vector<int> next_prefix(const Pattern& pattern) {
  const int pattern_size = detail::length(pattern);
  std::vector<int> table(pattern_size, 0);
  for (int i = 1, matched = 0; i < pattern_size; ++i) {
    // pattern[0, matched) is the longest border of pattern[0, i)
    while (matched > 0 && !(pattern[i] == pattern[matched])) matched = table[matched - 1];
    if (matched > 0 || pattern[i] == pattern[0]) ++matched;
    table[i] = matched;
  }
  return table;
}

template <class Text, class Pattern>
int find_with_prefix(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  if (pattern_size == 0) return 0;
  const std::vector<int> table = kmp::next_prefix(pattern);
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched > 0 && !(text[i] == pattern[matched])) matched = table[matched - 1];
    // matched > 0 only if the loop stopped at an equal pair
    if (matched > 0 || text[i] == pattern[0]) ++matched;
    if (matched == pattern_size) return i + 1 - pattern_size;
  }
  return -1;
}

}  // namespace kmp
#endif
