// The Aho-Corasick automaton as a table to edit, over the kLetters chars from
// kFirst. A state is the longest suffix of the text that is a prefix of a
// pattern. The first state is 0.
//   const kmp::AhoTable<> table({"he", "she", "he"});
//   table.count("she, he")  ->  {2, 1, 2}
//   table.link[table.ends[1]] == table.ends[0]  ->  true
//   table.matches[table.ends[1]]  ->  3
//   table.length[table.output[table.ends[1]]]  ->  3
//   table.step(table.step(0, 'h'), 'e') == table.ends[0]  ->  true
// The patterns that end at a state are at hit = output[state], and then at
// output[link[hit]], while hit > 0. Stop at 0 too: an empty pattern ends there,
// and the root's link is the root.
// Time and memory O(m * kLetters) to build, and O(n + m) to count. Any other
// char leads to state 0 in a text, and throws std::out_of_range in a pattern.
// Verified: problems/cses-2103, problems/cses-2104.
#ifndef KMP_AHO_TABLE_HPP
#define KMP_AHO_TABLE_HPP
#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace kmp {
template <int kLetters = 26, int kFirst = 'a'> struct AhoTable {
  std::vector<std::array<int, kLetters>> moves;  // [state][letter - kFirst]
  std::vector<int> link;   // the longest proper suffix that is a state
  std::vector<int> order;  // the states by length, so a link comes earlier
  std::vector<int> ends;   // the state of each pattern
  // For each state: its length; how many patterns are suffixes of it, with
  // repeats; and the state of the longest of those, or -1.
  std::vector<int> length, matches, output;

  AhoTable() : AhoTable(std::vector<std::string>()) {}
  // Without this, `AhoTable<> table({})` would be ambiguous.
  explicit AhoTable(std::initializer_list<std::nullptr_t>) : AhoTable() {}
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
    link = length = matches = std::vector<int>(moves.size());
    output.assign(moves.size(), -1);
    for (int state : ends) ++matches[state];
    for (int i = 0; i < (int)order.size(); ++i) {
      int state = order[i];
      output[state] = matches[state] > 0 ? state : output[link[state]];
      if (state > 0) matches[state] += matches[link[state]];
      for (int c = 0; c < kLetters; ++c) {
        int child = moves[state][c];
        int fallback = state > 0 ? moves[link[state]][c] : 0;
        if (child == 0) {
          moves[state][c] = fallback;
        } else {
          link[child] = fallback;
          length[child] = length[state] + 1;
          order.push_back(child);
        }
      }
    }
  }

  int step(int state, char letter) const {
    int c = (unsigned char)letter - kFirst;
    return c >= 0 && c < kLetters ? moves[state][c] : 0;
  }

  // How often each pattern occurs; an empty one does n + 1 times.
  std::vector<int> count(const std::string& text) const {
    std::vector<int> visits(moves.size()), counts;
    int state = 0;
    visits[0] = 1;
    for (char letter : text) {
      state = step(state, letter);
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
