// Lengths of the non-empty borders, and the periods (n included), both ascending; the length of
// the shortest string that `word` is a power of; at k in 0..n, how often word[0, k) occurs.
//
//   kmp::borders("abcababcab")  ->  {2, 5}
//   kmp::periods("abcabca")  ->  {3, 6, 7}
//   kmp::root_length("ababab")  ->  2
//   kmp::prefix_counts("abab")  ->  {5, 2, 2, 1, 1}
//
// Time and extra memory O(n). An empty word has no border, no period and root length 0.
// Verified: problems/codeforces-432d, problems/cses-1732, problems/cses-1733,
// problems/leetcode-459.
#ifndef KMP_BORDERS_HPP
#define KMP_BORDERS_HPP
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
// At k in 1..n, the length of the longest border of word[0, k).
template <class Word>
std::vector<int> longest_borders(const Word& word) {
  const int size = detail::length(word);
  std::vector<int> table(size + 1, 0);
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched > 0 && !(word[i] == word[matched])) matched = table[matched];
    if (matched > 0 || word[i] == word[0]) ++matched;
    table[i + 1] = matched;
  }
  return table;
}
}  // namespace detail

template <class Word>
std::vector<int> borders(const Word& word) {
  const std::vector<int> table = detail::longest_borders(word);
  std::vector<int> descending;
  for (int border = table.back(); border > 0; border = table[border]) descending.push_back(border);
  return std::vector<int>(descending.rbegin(), descending.rend());
}

template <class Word>
std::vector<int> periods(const Word& word) {
  const std::vector<int> table = detail::longest_borders(word);
  const int size = detail::length(word);
  std::vector<int> found;
  for (int border = size; border > 0; border = table[border]) found.push_back(size - table[border]);
  return found;
}

template <class Word>
int root_length(const Word& word) {
  const int size = detail::length(word), period = size - detail::longest_borders(word).back();
  return size > 0 && size % period == 0 ? period : size;
}

template <class Word>
std::vector<int> prefix_counts(const Word& word) {
  const std::vector<int> table = detail::longest_borders(word);
  std::vector<int> counts(table.size(), 1);
  // wherever a prefix ends, its longest border ends too
  for (int i = detail::length(word); i > 0; --i) counts[table[i]] += counts[i];
  return counts;
}

}  // namespace kmp
#endif
