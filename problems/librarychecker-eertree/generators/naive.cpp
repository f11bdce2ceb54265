#include <bits/stdc++.h>

std::string longest_end(std::string piece) {
  while (!std::equal(piece.begin(), piece.end(), piece.rbegin())) piece.erase(0, 1);
  return piece;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::map<std::string, int> ids{{"", 0}};
  std::vector<std::pair<int, int>> rows;
  std::vector<int> longest;
  for (size_t stop = 1; stop <= word.size(); ++stop) {
    const std::string piece = longest_end(word.substr(0, stop));
    if (ids.emplace(piece, ids.size()).second)
      rows.emplace_back(piece.size() == 1 ? -1 : ids.at(piece.substr(1, piece.size() - 2)),
                        ids.at(longest_end(piece.substr(1))));
    longest.push_back(ids.at(piece));
  }
  std::cout << rows.size() << '\n';
  for (const auto& row : rows) std::cout << row.first << ' ' << row.second << '\n';
  for (const int id : longest) std::cout << id << ' ';
  std::cout << '\n';
}
