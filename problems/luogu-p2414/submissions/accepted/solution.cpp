#include <iostream>
#include <string>
#include <vector>

#include "aho_table.hpp"
#include "link_tree.hpp"
#include "trie.hpp"

struct Fenwick {
  std::vector<int> sums;
  void add(int at, int change) {
    for (++at; at < static_cast<int>(sums.size()); at += at & -at) sums[at] += change;
  }
  int before(int stop) const { return stop == 0 ? 0 : sums[stop] + before(stop & (stop - 1)); }
};

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string keys;
  int count = 0;
  std::cin >> keys >> count;
  kmp::Trie<> trie;
  std::vector<int> state{0}, printed{0};  // the state before each key, and the key of each print
  for (size_t i = 0; i < keys.size(); ++i) {
    if (keys[i] == 'P') printed.push_back(static_cast<int>(i));
    const int kept = keys[i] == 'B' ? trie.parent[state[i]] : state[i];
    state.push_back(keys[i] < 'a' ? kept : trie.extend(kept, keys[i]));
  }
  const kmp::LinkTree tree(kmp::AhoTable<>(trie.moves, {}).link);
  std::vector<std::vector<std::pair<int, int>>> asked(keys.size());
  for (int k = 0, x = 0, y = 0; std::cin >> x >> y; ++k)
    asked[printed[y]].emplace_back(k, state[printed[x]]);
  Fenwick marks{std::vector<int>(trie.moves.size() + 1)};  // on each prefix of the present word
  std::vector<int> answers(count);
  for (size_t i = 0; i < keys.size(); ++i) {
    if (keys[i] == 'B') marks.add(tree.enter[state[i]], -1);
    if (keys[i] >= 'a') marks.add(tree.enter[state[i + 1]], 1);
    for (const auto& ask : asked[i])
      answers[ask.first] =
          marks.before(tree.leave[ask.second]) - marks.before(tree.enter[ask.second]);
  }
  for (const int answer : answers) std::cout << answer << '\n';
}
