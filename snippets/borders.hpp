// The lengths of the non-empty borders, and the periods (n included), both
// ascending; the length of the shortest string that `word` is a power of; and
// at k in 0..n, how often word[0, k) occurs.
//   kmp::borders("abcababcab")  ->  {2, 5}
//   kmp::periods("abcabca")  ->  {3, 6, 7}
//   kmp::root_length("ababab")  ->  2
//   kmp::prefix_counts("abab")  ->  {5, 2, 2, 1, 1}
// Time and extra memory O(n). An empty word has no border or period; root 0.
// Verified: problems/codeforces-432d, problems/cses-1732, problems/cses-1733,
// problems/leetcode-459.
#ifndef KMP_BORDERS_HPP
#define KMP_BORDERS_HPP
#include <string.h>
#include <vector>

namespace kmp {
template <class Seq> int border_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int border_len(Ch* seq) { return (int)strlen(seq); }

// At k in 1..n, the length of the longest border of word[0, k).
template <class Word> std::vector<int> border_table(const Word& word) {
  int size = border_len(word);
  std::vector<int> table(size + 1);
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched && !(word[i] == word[matched])) matched = table[matched];
    if (matched || word[i] == word[0]) table[i + 1] = ++matched;
  }
  return table;
}

template <class Word> std::vector<int> borders(const Word& word) {
  std::vector<int> table = border_table(word), found;
  for (int k = table.back(); k; k = table[k]) found.push_back(k);
  return {found.rbegin(), found.rend()};
}

template <class Word> std::vector<int> periods(const Word& word) {
  std::vector<int> table = border_table(word), found;
  for (int size = border_len(word), k = size; k; k = table[k])
    found.push_back(size - table[k]);
  return found;
}

template <class Word> int root_length(const Word& word) {
  int size = border_len(word), period = size - border_table(word).back();
  return size && size % period == 0 ? period : size;
}

template <class Word> std::vector<int> prefix_counts(const Word& word) {
  std::vector<int> table = border_table(word), counts(table.size(), 1);
  // wherever a prefix ends, its longest border ends too
  for (int k = border_len(word); k; --k) counts[table[k]] += counts[k];
  return counts;
}
}  // namespace kmp
#endif
