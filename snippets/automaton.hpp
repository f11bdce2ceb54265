// The KMP automaton, as a table of transitions. A state in 0..m is the length
// of the longest prefix of `pattern` that the text ends with. Entry [state][c]
// is the next state on the letter alphabet[c].
//   kmp::automaton("aab", "ab")  ->  {{1, 0}, {2, 0}, {2, 3}, {1, 0}}
// A pattern element outside the alphabet throws std::invalid_argument.
// Time and memory O(m * alphabet size). An empty pattern has the one state 0.
// Verified: problems/cses-1112.
#ifndef KMP_AUTOMATON_HPP
#define KMP_AUTOMATON_HPP
#include <string.h>
#include <stdexcept>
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

template <class Pattern, class Alphabet>
std::vector<std::vector<int>> automaton(const Pattern& pattern,
                                        const Alphabet& alphabet) {
  int size = length_of(pattern), letters = length_of(alphabet);
  std::vector<std::vector<int>> moves(size + 1);
  moves[0].resize(letters);
  for (int state = 0; state < size; ++state) {
    // moves[state] is still the row of the longest border of pattern[0, state)
    int border = -1;
    for (int c = 0; c < letters; ++c) {
      if (!(alphabet[c] == pattern[state])) continue;
      border = moves[state][c];
      moves[state][c] = state + 1;
    }
    if (border < 0)
      throw std::invalid_argument(
          "kmp::automaton: the alphabet lacks a pattern element");
    moves[state + 1] = moves[border];
  }
  return moves;
}
}  // namespace kmp
#endif
