#include <iostream>
#include <string>
#include <vector>

#include "trie.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  kmp::Trie<> trie;
  for (std::string piece; count-- > 0 && std::cin >> piece;) trie.insert(piece);
  const int size = static_cast<int>(word.size());
  std::vector<int> ways(size + 1);
  ways[0] = 1;
  for (int start = 0; start < size; ++start) {
    for (int i = start, state = 0; i < size; ++i) {
      state = trie.step(state, word[i]);
      if (state < 0) break;
      if (trie.ending[state] > 0) ways[i + 1] = (ways[i + 1] + ways[start]) % 1000000007;
    }
  }
  std::cout << ways[size] << '\n';
}
