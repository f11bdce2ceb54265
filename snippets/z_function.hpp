// The Z algorithm: at each i, the length of the longest common prefix of `word`
// and word[i, n). So entry 0 is n.
//   kmp::z_function("abacaba")  ->  {7, 0, 1, 0, 3, 0, 1}
// At each i, the same for text[i, n) and a pattern.
//   kmp::common_prefixes("aabab", "aba")  ->  {1, 3, 0, 2, 0}
// Time O(n + m), extra memory O(m). An empty pattern gives n zeros.
// Verified: problems/librarychecker-zalgorithm, problems/cses-1753.
#ifndef KMP_Z_FUNCTION_HPP
#define KMP_Z_FUNCTION_HPP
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

template <class Word> std::vector<int> z_function(const Word& word) {
  int size = length_of(word);
  std::vector<int> table(size);
  if (size > 0) table[0] = size;
  for (int i = 1, start = 0, stop = 0; i < size; ++i) {
    // word[start, stop) is a prefix of word, and none so far stops later
    if (i < stop && table[i - start] != stop - i) {
      table[i] = (std::min)(table[i - start], stop - i);
    } else if (word[i] == word[0]) {
      start = i;
      stop = (std::max)(stop, i + 1);
      while (stop < size && word[stop] == word[stop - i]) ++stop;
      table[i] = stop - i;
    }
  }
  return table;
}

template <class Text, class Pattern>
std::vector<int> common_prefixes(const Text& text, const Pattern& pattern) {
  int text_size = length_of(text), size = length_of(pattern);
  std::vector<int> table = kmp::z_function(pattern), common(text_size);
  for (int i = 0, start = 0, stop = 0; i < text_size; ++i) {
    // text[start, stop) is a prefix of pattern, and none so far stops later
    int matched = i < stop ? (std::min)(table[i - start], stop - i) : 0;
    while (i + matched < text_size && matched < size &&
           text[i + matched] == pattern[matched])
      ++matched;
    common[i] = matched;
    if (i + matched > stop) {
      start = i;
      stop = i + matched;
    }
  }
  return common;
}
}  // namespace kmp
#endif
