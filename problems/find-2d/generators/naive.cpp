#include <bits/stdc++.h>

std::vector<std::string> read_grid() {
  int rows = 0, columns = 0;
  std::cin >> rows >> columns;
  std::vector<std::string> grid(rows);
  for (std::string& row : grid) std::cin >> row;
  return grid;
}

int main() {
  const auto grid = read_grid(), pattern = read_grid();
  std::vector<std::pair<size_t, size_t>> corners;
  for (size_t i = 0; i + pattern.size() <= grid.size(); ++i) {
    for (size_t j = 0; j < grid[0].size(); ++j) {
      size_t k = 0;
      while (k < pattern.size() && grid[i + k].compare(j, pattern[k].size(), pattern[k]) == 0) ++k;
      if (k == pattern.size()) corners.emplace_back(i, j);
    }
  }
  std::cout << corners.size() << '\n';
  for (const auto& corner : corners) std::cout << corner.first << ' ' << corner.second << '\n';
}
