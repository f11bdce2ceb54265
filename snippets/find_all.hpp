// Knuth-Morris-Pratt (KMP): every start of `pattern` in `text`, with overlaps.
//   kmp::find_all("aaaa", "aa")  ->  {0, 1, 2}
// The starts of matches that do not overlap, taken from the left.
//   kmp::find_all_disjoint("aaaa", "aa")  ->  {0, 2}
// Time O(n + m), memory O(m + matches). An empty pattern matches at 0..n.
// Verified: problems/cses-1753, problems/hdu-2087, problems/leetcode-28,
// problems/kattis-stringmatching, problems/luogu-p3375, problems/acwing-831.
#ifndef KMP_FIND_ALL_HPP
#define KMP_FIND_ALL_HPP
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

// The prefix function: at i, the length of the longest border of pattern[0..i].
template <class Pattern> std::vector<int> find_table(const Pattern& pattern) {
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
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  std::vector<int> table = find_table(pattern), starts;
  if (size == 0) {
    for (int i = 0; i <= text_size; ++i) starts.push_back(i);
    return starts;
  }
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched > 0 && !(text[i] == pattern[matched]))
      matched = table[matched - 1];
    if (text[i] == pattern[matched]) ++matched;
    if (matched == size) {
      starts.push_back(i + 1 - size);
      matched = table[size - 1];
    }
  }
  return starts;
}

template <class Text, class Pattern>
std::vector<int> find_all_disjoint(const Text& text, const Pattern& pattern) {
  int size = length_of(pattern);
  std::vector<int> kept;
  for (int start : kmp::find_all(text, pattern))
    if (kept.empty() || start - kept.back() >= size) kept.push_back(start);
  return kept;
}
}  // namespace kmp
#endif
