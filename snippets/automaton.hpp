// The KMP transition table. A state in 0..m is the length of the longest prefix of `pattern`
// that the text ends with; [state][c] is the state after alphabet[c]. State m is a match.
//
//   kmp::automaton("aab", "ab")  ->  {{1, 0}, {2, 0}, {2, 3}, {1, 0}}
//
// Needs an alphabet: a pattern element outside it throws std::invalid_argument.
// Time and memory O(m * alphabet size). An empty pattern has the one state 0.
// Verified: problems/cses-1112.
#ifndef KMP_AUTOMATON_HPP
#define KMP_AUTOMATON_HPP
#include <cstring>
#include <stdexcept>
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

template <class Pattern, class Alphabet>
std::vector<std::vector<int>> automaton(const Pattern& pattern, const Alphabet& alphabet) {
  const int pattern_size = detail::length(pattern), letters = detail::length(alphabet);
  std::vector<std::vector<int>> moves(pattern_size + 1, std::vector<int>(letters, 0));
  for (int state = 0, border = 0; state < pattern_size; ++state) {
    // moves[state] is still a copy of the row of the longest border of pattern[0, state)
    bool known = false;
    for (int letter = 0; letter < letters; ++letter) {
      if (!(alphabet[letter] == pattern[state])) continue;
      known = true;
      border = moves[state][letter];
      moves[state][letter] = state + 1;
    }
    if (!known) throw std::invalid_argument("kmp::automaton: the alphabet lacks a pattern element");
    moves[state + 1] = moves[border];
  }
  return moves;
}

}  // namespace kmp
#endif
