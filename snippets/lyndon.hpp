// Duval's algorithm for the Lyndon factorization: the cuts, from 0 to n, of the
// one way to split `word` into Lyndon words that never increase. A Lyndon word
// is less than each of its proper suffixes.
//   kmp::lyndon("banana")  ->  {0, 1, 3, 5, 6}
// Needs `<`. A char is ordered as in std::string, by its unsigned byte.
// Time O(n), no extra memory. An empty word gives {0}.
// Verified: problems/librarychecker-lyndon.
#ifndef KMP_LYNDON_HPP
#define KMP_LYNDON_HPP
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

template <class Any> bool lyndon_less(const Any& one, const Any& other) {
  return one < other;
}
inline bool lyndon_less(char one, char other) {
  return (unsigned char)one < (unsigned char)other;
}

template <class Word> std::vector<int> lyndon(const Word& word) {
  int size = length_of(word);
  std::vector<int> cuts{0};
  while (cuts.back() < size) {
    // word[start, stop) repeats a Lyndon word, and word[twin] would come next
    int start = cuts.back(), stop = start + 1, twin = start;
    while (stop < size && !lyndon_less(word[stop], word[twin])) {
      twin = lyndon_less(word[twin], word[stop]) ? start : twin + 1;
      ++stop;
    }
    int period = stop - twin;
    // its whole copies are factors, and the rest is read again
    while (cuts.back() + period <= stop) cuts.push_back(cuts.back() + period);
  }
  return cuts;
}
}  // namespace kmp
#endif
