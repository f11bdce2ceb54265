// Every position where `pattern` starts in `text`: overlaps included, or disjoint, leftmost first.
//
//   kmp::find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::find_all_disjoint("aaaa", "aa")  ->  {0, 2}
//
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
// Verified: problems/cses-1753, problems/hdu-2087, problems/kattis-stringmatching,
// problems/leetcode-28, problems/luogu-p3375.
#ifndef KMP_FIND_ALL_HPP
#define KMP_FIND_ALL_HPP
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

namespace detail {
template <class Text, class Pattern>
std::vector<int> match_starts(const Text& text, const Pattern& pattern, bool overlap) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  std::vector<int> table(pattern_size, 0), starts;
  if (pattern_size == 0) {
    for (int i = 0; i <= text_size; ++i) starts.push_back(i);
    return starts;
  }
  for (int i = 1, matched = 0; i < pattern_size; ++i) {
    while (matched > 0 && !(pattern[i] == pattern[matched])) matched = table[matched - 1];
    if (matched > 0 || pattern[i] == pattern[0]) ++matched;
    table[i] = matched;
  }
  const int kept = overlap ? table[pattern_size - 1] : 0;
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched > 0 && !(text[i] == pattern[matched])) matched = table[matched - 1];
    if (matched > 0 || text[i] == pattern[0]) ++matched;
    if (matched == pattern_size) {
      starts.push_back(i + 1 - pattern_size);
      matched = kept;
    }
  }
  return starts;
}
}  // namespace detail

template <class Text, class Pattern>
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  return detail::match_starts(text, pattern, true);
}

template <class Text, class Pattern>
std::vector<int> find_all_disjoint(const Text& text, const Pattern& pattern) {
  return detail::match_starts(text, pattern, false);
}

}  // namespace kmp
#endif
