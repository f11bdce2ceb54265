// Mistake: a single letter links to the root of length -1.
#include <algorithm>
#include <iostream>
#include <map>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  word.insert(0, "#");
  std::vector<std::map<char, int>> moves(2);
  std::vector<int> length{-1, 0}, link{0, 0}, longest;
  std::vector<std::pair<int, int>> rows;
  for (int i = 1, node = 1; i < static_cast<int>(word.size()); ++i) {
    const auto enclosed = [&](int at) {
      while (word[i - length[at] - 1] != word[i]) at = link[at];
      return at;
    };
    const int parent = enclosed(node);
    if (moves[parent].count(word[i]) == 0) {
      link.push_back(moves[enclosed(link[parent])][word[i]]);
      length.push_back(length[parent] + 2);
      rows.emplace_back(parent - 1, std::max(link.back() - 1, 0));
      moves[parent][word[i]] = static_cast<int>(moves.size());
      moves.emplace_back();
    }
    node = moves[parent][word[i]];
    longest.push_back(node - 1);
  }
  std::cout << rows.size() << '\n';
  for (const auto& row : rows) std::cout << row.first << ' ' << row.second << '\n';
  for (const int id : longest) std::cout << id << ' ';
  std::cout << '\n';
}
