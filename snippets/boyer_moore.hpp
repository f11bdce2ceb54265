// Boyer-Moore: every start of `pattern` in `text`, comparing right to left. The
// bad-character and good-suffix rules skip ahead. Galil's rule keeps it linear.
//   kmp::boyer_moore_find_all("tobeornottobe", "ob")  ->  {1, 10}
// Needs integers or chars of any range; the first rule uses their low byte.
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
// Verified: problems/cses-1753.
#ifndef KMP_BOYER_MOORE_HPP
#define KMP_BOYER_MOORE_HPP
#include <string.h>
#include <algorithm>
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

template <class Text, class Pattern>
std::vector<int> boyer_moore_find_all(const Text& text,
                                      const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  int last = size - 1;
  std::vector<int> slide(size + 1);  // the least that can work once k matched
  std::vector<int> table(size + 1, -1);  // KMP's, for the reversed pattern
  std::vector<int> seen(256, -1);        // where each low byte is last
  for (int i = 0, matched = -1; i < size; ++i) {
    // a border that breaks here is a suffix that recurs after another letter
    while (matched >= 0 && !(pattern[last - i] == pattern[last - matched])) {
      if (slide[matched] == 0) slide[matched] = i - matched;
      matched = table[matched];
    }
    ++matched;
    table[i + 1] = matched;
    seen[pattern[i] & 255] = i;
  }
  for (int k = size, border = table[size]; k >= 0; --k) {
    if (border > k) border = table[border];
    if (slide[k] == 0) slide[k] = size - border;
  }
  std::vector<int> starts;
  for (int start = 0, known = 0; start <= text_size - size;) {
    int i = last;  // pattern[0, known) is known to match at start
    while (i >= known && text[start + i] == pattern[i]) --i;
    if (i < known) {
      starts.push_back(start);
      start += slide[size];
      known = size > 0 ? table[size] : 0;
    } else {
      start += (std::max)(slide[last - i], i - seen[text[start + i] & 255]);
      known = 0;
    }
  }
  return starts;
}
}  // namespace kmp
#endif
