// A trie as a table to edit, over the kLetters chars from kFirst. A state is a
// prefix of an inserted word, and state 0 is the empty one.
//   kmp::Trie<> trie;
//   trie.insert("to")  ->  2
//   trie.count("to")  ->  1
//   trie.count("ta")  ->  0
//   trie.step(trie.step(0, 't'), 'o')  ->  2
//   trie.step(0, 'o')  ->  -1
// Time and memory O(kLetters) for each new state. Any other char leads nowhere
// in step, and throws std::out_of_range in insert.
// Verified: problems/cses-1731.
#ifndef KMP_TRIE_HPP
#define KMP_TRIE_HPP
#include <array>
#include <string>
#include <vector>

namespace kmp {
template <int kLetters = 26, int kFirst = 'a'> struct Trie {
  // [state][letter - kFirst] is the child, or 0 if there is none
  std::vector<std::array<int, kLetters>> moves;
  std::vector<int> ending;  // the number of words that end at each state

  Trie() : moves(1), ending(1) {}

  int insert(const std::string& word) {  // returns the word's state
    int state = 0;
    for (unsigned char letter : word) {
      if (moves[state].at(letter - kFirst) == 0) {
        moves[state][letter - kFirst] = (int)moves.size();
        moves.emplace_back();
        ending.push_back(0);
      }
      state = moves[state][letter - kFirst];
    }
    ++ending[state];
    return state;
  }

  int add(const std::string& word) { return insert(word); }

  int count(const std::string& word) const {
    int state = 0;
    for (char letter : word) state = step(state, letter);
    return state < 0 ? 0 : ending[state];
  }

  // The state after `letter`, or -1 if no word goes on so. -1 stays -1.
  int step(int state, char letter) const {
    int c = (unsigned char)letter - kFirst;
    if (state < 0 || c < 0 || c >= kLetters) return -1;
    return moves[state][c] > 0 ? moves[state][c] : -1;
  }
};
}  // namespace kmp
#endif
