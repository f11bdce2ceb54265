// The Aho-Corasick automaton as a table to edit, over the kLetters chars from
// kFirst. A state is the longest suffix of the text that is a prefix of a
// pattern. The first state is 0.
//   const kmp::AhoTable<> table({"he", "she", "he"});
//   table.count("she, he")  ->  {2, 1, 2}
//   table.link[table.ends[1]] == table.ends[0]  ->  true
// Time and memory O(m * kLetters) to build, and O(n + m) to count. Any other
// char matches nothing in a text, and throws std::out_of_range in a pattern.
// Verified: problems/cses-2103.
#ifndef KMP_AHO_TABLE_HPP
#define KMP_AHO_TABLE_HPP
#include <array>
#include <string>
#include <vector>

namespace kmp {
template <int kLetters = 26, int kFirst = 'a'> struct AhoTable {
  std::vector<std::array<int, kLetters>> moves;  // [state][letter - kFirst]
  std::vector<int> link;   // the longest proper suffix that is a state
  std::vector<int> order;  // the states by length, so a link comes earlier
  std::vector<int> ends;   // the state of each pattern

  explicit AhoTable(const std::vector<std::string>& patterns)
      : moves(1), order(1, 0) {
    for (const std::string& pattern : patterns) {
      int state = 0;
      for (unsigned char letter : pattern) {
        if (moves[state].at(letter - kFirst) == 0) {
          moves[state][letter - kFirst] = (int)moves.size();
          moves.emplace_back();
        }
        state = moves[state][letter - kFirst];
      }
      ends.push_back(state);
    }
    link.resize(moves.size());
    for (int i = 0; i < (int)order.size(); ++i) {
      for (int c = 0, state = order[i]; c < kLetters; ++c) {
        int child = moves[state][c];
        int fallback = state > 0 ? moves[link[state]][c] : 0;
        if (child == 0) {
          moves[state][c] = fallback;
        } else {
          link[child] = fallback;
          order.push_back(child);
        }
      }
    }
  }

  // How often each pattern occurs; an empty one does n + 1 times.
  std::vector<int> count(const std::string& text) const {
    std::vector<int> visits(moves.size()), counts;
    int state = 0;
    visits[0] = 1;
    for (unsigned char letter : text) {
      int c = letter - kFirst;
      state = c >= 0 && c < kLetters ? moves[state][c] : 0;
      ++visits[state];
    }
    for (int i = (int)order.size() - 1; i > 0; --i)
      visits[link[order[i]]] += visits[order[i]];
    for (int end : ends) counts.push_back(visits[end]);
    return counts;
  }
};
}  // namespace kmp
#endif
