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
  int count = 0, state = 0;
  std::cin >> keys >> count;
  kmp::Trie<> trie;
  std::vector<int> printed;
  for (const char key : keys) {
    if (key == 'P') printed.push_back(state);
    if (key != 'P') state = key == 'B' ? trie.parent[state] : trie.extend(state, key);
  }
  const kmp::LinkTree tree(kmp::AhoTable<>(trie.moves, printed).link);
  std::vector<std::vector<std::pair<int, int>>> asked(printed.size());
  for (int i = 0, x = 0, y = 0; std::cin >> x >> y; ++i)
    asked[y - 1].emplace_back(i, printed[x - 1]);
  // The keys are typed again, with a mark on each prefix of the word.
  Fenwick marks{std::vector<int>(trie.moves.size() + 1)};
  std::vector<int> answers(count);
  int words = state = 0;
  for (const char key : keys) {
    if (key == 'P') {
      for (const auto& ask : asked[words++])
        answers[ask.first] =
            marks.before(tree.leave[ask.second]) - marks.before(tree.enter[ask.second]);
    } else if (key == 'B') {
      marks.add(tree.enter[state], -1);
      state = trie.parent[state];
    } else {
      state = trie.step(state, key);
      marks.add(tree.enter[state], 1);
    }
  }
  for (const int answer : answers) std::cout << answer << '\n';
}
