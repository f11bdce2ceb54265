// A trie as a table to edit, over the kLetters chars from kFirst. A state is a
// prefix of an inserted word, and state 0 is the empty one.
//   kmp::Trie<> trie;
//   trie.insert("to")  ->  2
//   trie.count("to")  ->  1
//   trie.count("ta")  ->  0
//   trie.step(trie.step(0, 't'), 'o')  ->  2
//   trie.step(0, 'o')  ->  -1
//   trie.extend(1, 'a')  ->  3
//   trie.parent[3]  ->  1
// Time and memory O(kLetters) for each new state. Any other char leads nowhere
// in step. In insert and extend it throws std::out_of_range.
// Verified: problems/cses-1731, problems/luogu-p2414.
#ifndef KMP_TRIE_HPP
#define KMP_TRIE_HPP
#include <array>
#include <stdexcept>
#include <string>
#include <vector>

namespace kmp {
template <int kLetters = 26, int kFirst = 'a'> struct Trie {
  // [state][letter - kFirst] is the child, or 0 if there is none
  std::vector<std::array<int, kLetters>> moves;
  std::vector<int> parent{0};  // the root's is the root
  std::vector<int> ending{0};  // the number of words that end at each state

  Trie() : moves(1) {}

  // The state after `letter`, which is made if it is missing.
  int extend(int state, char letter) {
    int c = (unsigned char)letter - kFirst;
    if (c < 0 || c >= kLetters)
      throw std::out_of_range("kmp::Trie: the alphabet lacks the char " +
                              std::to_string(c + kFirst) + ", '" + letter +
                              "'");
    if (moves[state][c] == 0) {
      moves[state][c] = (int)moves.size();
      moves.emplace_back();
      parent.push_back(state);
      ending.push_back(0);
    }
    return moves[state][c];
  }

  int insert(const std::string& word) {  // returns the word's state
    int state = 0;
    for (char letter : word) state = extend(state, letter);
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
