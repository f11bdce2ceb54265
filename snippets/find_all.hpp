// Every start of `pattern` in `text`: with overlaps, or disjoint from the left.
//   kmp::find_all("aaaa", "aa")  ->  {0, 1, 2}
//   kmp::find_all_disjoint("aaaa", "aa")  ->  {0, 2}
// Time O(n + m), extra memory O(m). An empty pattern matches at 0..n.
// Verified: problems/cses-1753, problems/hdu-2087, problems/leetcode-28,
// problems/kattis-stringmatching, problems/luogu-p3375.
#ifndef KMP_FIND_ALL_HPP
#define KMP_FIND_ALL_HPP
#include <string.h>
#include <vector>

namespace kmp {
template <class Seq> int find_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int find_len(Ch* seq) { return (int)strlen(seq); }

template <class Text, class Pattern, bool overlap = true>
std::vector<int> find_all(const Text& text, const Pattern& pattern) {
  int text_size = find_len(text), size = find_len(pattern);
  std::vector<int> border(size + 1), starts;  // border[k] is for pattern[0, k)
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched && !(pattern[i] == pattern[matched]))
      matched = border[matched];
    if (matched || pattern[i] == pattern[0]) border[i + 1] = ++matched;
  }
  if (size == 0) starts.push_back(0);
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // pattern[0, matched) ends at text[i - 1]
    while (matched && !(text[i] == pattern[matched])) matched = border[matched];
    if (matched || (size && text[i] == pattern[0])) ++matched;
    if (matched < size) continue;
    starts.push_back(i + 1 - size);
    matched = overlap ? border[size] : 0;
  }
  return starts;
}

template <class Text, class Pattern>
std::vector<int> find_all_disjoint(const Text& text, const Pattern& pattern) {
  return find_all<Text, Pattern, false>(text, pattern);
}
}  // namespace kmp
#endif
