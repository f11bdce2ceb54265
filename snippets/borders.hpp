// Borders, from the prefix function. A border is a proper prefix that is also a
// suffix. These are the lengths of the non-empty ones, in ascending order.
//   kmp::borders("abcababcab")  ->  {2, 5}
// The periods in ascending order, n included. An empty word has none.
//   kmp::periods("abcabca")  ->  {3, 6, 7}
// The length of the primitive root, which is 0 for an empty word.
//   kmp::root_length("ababab")  ->  2
// At each k in 0..n, how often word[0, k) occurs.
//   kmp::prefix_counts("abab")  ->  {5, 2, 2, 1, 1}
// The length of the longest suffix of one word that is a prefix of another. It
// may be a whole word. This takes O(min(n, m)).
//   kmp::overlap("sample", "please")  ->  3
// Time and extra memory O(n).
// Verified: problems/codeforces-432d, problems/cses-1732, problems/cses-1733,
// problems/leetcode-459.
#ifndef KMP_BORDERS_HPP
#define KMP_BORDERS_HPP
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

// The prefix function: at i, the length of the longest border of word[0..i].
template <class Word> std::vector<int> border_table(const Word& word) {
  int size = length_of(word);
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    // word[0, matched) is the longest border of word[0, i)
    while (matched > 0 && !(word[i] == word[matched]))
      matched = table[matched - 1];
    if (word[i] == word[matched]) ++matched;
    table[i] = matched;
  }
  return table;
}

template <class Word> std::vector<int> borders(const Word& word) {
  std::vector<int> table = border_table(word), found;
  if (table.empty()) return found;
  // the next shorter border is the longest border of this one
  for (int k = table.back(); k > 0; k = table[k - 1]) found.push_back(k);
  std::reverse(found.begin(), found.end());
  return found;
}

template <class Word> std::vector<int> periods(const Word& word) {
  int size = length_of(word);
  std::vector<int> table = border_table(word), found;
  for (int k = size; k > 0; k = table[k - 1])
    found.push_back(size - table[k - 1]);
  return found;
}

template <class Word> int root_length(const Word& word) {
  int size = length_of(word);
  if (size == 0) return 0;
  int period = size - border_table(word).back();
  return size % period == 0 ? period : size;
}

template <class Word> std::vector<int> prefix_counts(const Word& word) {
  int size = length_of(word);
  std::vector<int> table = border_table(word), counts(size + 1, 1);
  // wherever a prefix ends, its longest border ends too
  for (int k = size; k > 0; --k) counts[table[k - 1]] += counts[k];
  return counts;
}

// The start of a word, as a word of its own.
template <class Word> struct FirstLetters {
  const Word& word;
  int count;
  int size() const { return count; }
  auto operator[](int i) const -> decltype(word[i]) { return word[i]; }
};

template <class Word, class Other>
int overlap(const Word& before, const Other& after) {
  int stop = length_of(before), size = (std::min)(stop, length_of(after));
  std::vector<int> table = border_table(FirstLetters<Other>{after, size});
  int matched = 0;
  for (int i = stop - size; i < stop; ++i) {
    // after[0, matched) ends at before[i - 1]
    while (matched > 0 && !(before[i] == after[matched]))
      matched = table[matched - 1];
    if (before[i] == after[matched]) ++matched;
  }
  return matched;
}
}  // namespace kmp
#endif
