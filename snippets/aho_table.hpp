// The Aho-Corasick automaton as a table to edit, over the kLetters chars from
// kFirst. A state is the longest suffix of the text that is a prefix of a
// pattern. The first state is 0.
//   const kmp::AhoTable<> table({"he", "she", "he"});
//   table.link[table.ends[1]] == table.ends[0]  ->  true
//   table.matches[table.ends[1]]  ->  3
//   table.length[table.ends[1]]  ->  3
//   table.output[table.step(0, 'h')]  ->  -1
//   table.step(table.step(0, 'h'), 'e') == table.ends[0]  ->  true
//   table.count("she, he")  ->  {2, 1, 2}
// It can also be built from the `moves` of a kmp::Trie and the states of its
// patterns, in O(kLetters) a state. The states keep their numbers.
//   const kmp::AhoTable<2> given({{{1, 0}}, {{0, 2}}, {{0, 0}}}, {2});  // ab
//   given.count("abab")  ->  {2}
//   given.parent  ->  {0, 0, 1}
// The patterns that end at a state are at hit = output[state], and then at
// output[link[hit]], while hit > 0. Stop at 0 too: an empty pattern ends there,
// and the root's link is the root.
// Time and memory O(m * kLetters) to build, and O(n + m) to count. Any other
// char leads to state 0 in a text. In a pattern it throws std::out_of_range.
// Verified: problems/cses-2103, problems/cses-2104, problems/luogu-p2414.
#ifndef KMP_AHO_TABLE_HPP
#define KMP_AHO_TABLE_HPP
#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace kmp {
template <int kLetters = 26, int kFirst = 'a'> struct AhoTable {
  std::vector<std::array<int, kLetters>> moves;  // [state][letter - kFirst]
  std::vector<int> link;   // the longest proper suffix that is a state
  std::vector<int> order;  // the states by length, so a link comes earlier
  std::vector<int> ends;   // the state of each pattern
  // For each state: its parent in the trie; its length; how many patterns are
  // suffixes of it, with repeats; and the state of the longest of those, or -1.
  std::vector<int> parent, length, matches, output;

  AhoTable() : AhoTable(std::vector<std::string>()) {}
  // Without this, `AhoTable<> table({})` would be ambiguous.
  explicit AhoTable(std::initializer_list<std::nullptr_t>) : AhoTable() {}
  explicit AhoTable(const std::vector<std::string>& patterns) : moves(1) {
    for (const std::string& pattern : patterns) {
      int state = 0;
      for (unsigned char letter : pattern) {
        int c = letter - kFirst;
        if (c < 0 || c >= kLetters)
          throw std::out_of_range(
              "kmp::AhoTable: the alphabet lacks the char " +
              std::to_string(letter) + ", '" + (char)letter + "'");
        if (moves[state][c] == 0) {
          moves[state][c] = (int)moves.size();
          moves.emplace_back();
        }
        state = moves[state][c];
      }
      ends.push_back(state);
    }
    add_links();
  }
  // From the moves of a Trie, and the states at which its patterns end.
  AhoTable(const std::vector<std::array<int, kLetters>>& trie_moves,
           const std::vector<int>& pattern_ends)
      : moves(trie_moves), ends(pattern_ends) {
    add_links();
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

 private:
  void add_links() {
    link = parent = length = matches = std::vector<int>(moves.size());
    output.assign(moves.size(), -1);
    for (int state : ends) ++matches[state];
    order.push_back(0);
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
          parent[child] = state;
          length[child] = length[state] + 1;
          order.push_back(child);
        }
      }
    }
  }
};
}  // namespace kmp
#endif
