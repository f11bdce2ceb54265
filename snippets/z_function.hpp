// At each i in [0, n), the length of the longest common prefix of `pattern` and text[i, n).
// The Z function is that of a word with itself, so its entry 0 is n.
//
//   kmp::z_function("abacaba")  ->  {7, 0, 1, 0, 3, 0, 1}
//   kmp::common_prefixes("aabab", "aba")  ->  {1, 3, 0, 2, 0}
//
// Time O(n + m), extra memory O(m). An empty pattern gives n zeros.
// Verified: problems/librarychecker-zalgorithm.
#ifndef KMP_Z_FUNCTION_HPP
#define KMP_Z_FUNCTION_HPP
#include <algorithm>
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
// Fills `common` from index `from`. `table` is the pattern's Z function, and may be `common`.
template <class Text, class Pattern>
void extend_prefixes(const Text& text, const Pattern& pattern, const std::vector<int>& table,
                     std::vector<int>& common, int from) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  for (int i = from, start = 0, stop = 0; i < text_size; ++i) {
    // text[start, stop) is a prefix of pattern, and none found so far stops later
    int matched = i < stop ? std::min(table[i - start], stop - i) : 0;
    const int room = std::min(pattern_size, text_size - i);
    while (matched < room && text[i + matched] == pattern[matched]) ++matched;
    common[i] = matched;
    if (i + matched > stop) {
      start = i;
      stop = i + matched;
    }
  }
}
}  // namespace detail

template <class Word>
std::vector<int> z_function(const Word& word) {
  const int size = detail::length(word);
  std::vector<int> table(size, size);
  detail::extend_prefixes(word, word, table, table, 1);
  return table;
}

template <class Text, class Pattern>
std::vector<int> common_prefixes(const Text& text, const Pattern& pattern) {
  std::vector<int> common(detail::length(text), 0);
  detail::extend_prefixes(text, pattern, kmp::z_function(pattern), common, 0);
  return common;
}

}  // namespace kmp
#endif
