// Every position where `pattern` starts in `text`, overlaps included, comparing right to left:
// the bad-character and good-suffix rules skip ahead, and Galil's rule keeps it linear.
//
//   kmp::boyer_moore_find_all("tobeornottobe", "ob")  ->  {1, 10}
//
// Needs an alphabet of integers or chars, of any range: the bad-character rule uses the low byte.
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
// Verified: problems/cses-1753.
#ifndef KMP_BOYER_MOORE_HPP
#define KMP_BOYER_MOORE_HPP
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
// At k in 0..m, the smallest slide that can succeed once the last k elements have matched.
template <class Pattern>
std::vector<int> good_suffix_slides(const Pattern& pattern) {
  const int size = detail::length(pattern);
  std::vector<int> slides(size + 1, 0), table(size + 1, -1);
  for (int i = 0, matched = -1; i < size; ++i) {
    // table is KMP's for the reversed pattern; a border that breaks is a suffix that recurs
    while (matched >= 0 && !(pattern[size - 1 - i] == pattern[size - 1 - matched])) {
      if (slides[matched] == 0) slides[matched] = i - matched;
      matched = table[matched];
    }
    table[i + 1] = ++matched;
  }
  for (int matched = size, border = table[size]; matched >= 0; --matched) {
    if (border > matched) border = table[border];
    if (slides[matched] == 0) slides[matched] = size - border;
  }
  return slides;
}
}  // namespace detail

template <class Text, class Pattern>
std::vector<int> boyer_moore_find_all(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  const std::vector<int> slides = detail::good_suffix_slides(pattern);
  std::vector<int> last_seen(256, -1), starts;
  for (int i = 0; i < pattern_size; ++i) last_seen[pattern[i] & 255] = i;
  for (int start = 0, known = 0; start <= text_size - pattern_size;) {
    // pattern[0, known) is known to match at start
    int i = pattern_size - 1;
    while (i >= known && text[start + i] == pattern[i]) --i;
    if (i < known) {
      starts.push_back(start);
      start += slides[pattern_size];
      known = std::max<int>(0, pattern_size - slides[pattern_size]);
    } else {
      start += std::max(slides[pattern_size - 1 - i], i - last_seen[text[start + i] & 255]);
      known = 0;
    }
  }
  return starts;
}

}  // namespace kmp
#endif
