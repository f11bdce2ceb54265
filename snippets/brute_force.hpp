// The first position where `pattern` starts in `text`, or -1, by trying every start.
//
//   kmp::brute_force_find("tobeornottobe", "no")  ->  6
//
// Time O(nm), no extra memory. An empty pattern is found at 0.
// Verified: problems/leetcode-28.
#ifndef KMP_BRUTE_FORCE_HPP
#define KMP_BRUTE_FORCE_HPP
#include <cstring>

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

template <class Text, class Pattern>
int brute_force_find(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  for (int start = 0; start <= text_size - pattern_size; ++start) {
    int matched = 0;
    while (matched < pattern_size && text[start + matched] == pattern[matched]) ++matched;
    if (matched == pattern_size) return start;
  }
  return -1;
}

}  // namespace kmp
#endif
