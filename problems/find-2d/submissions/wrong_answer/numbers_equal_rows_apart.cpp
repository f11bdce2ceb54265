// Mistake: a cell keeps only the last of the pattern's rows that start there, though some are
// equal.
#include <iostream>
#include <string>
#include <vector>

#include "find_all.hpp"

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
  std::vector<std::vector<size_t>> starting(grid.size(), std::vector<size_t>(grid[0].size()));
  for (size_t i = 0; i < grid.size(); ++i) {
    for (size_t k = 0; k < pattern.size(); ++k) {
      for (const int j : kmp::find_all(grid[i], pattern[k])) starting[i][j] = k + 1;
    }
  }
  for (size_t i = 0; i + pattern.size() <= grid.size(); ++i) {
    for (size_t j = 0; j < grid[0].size(); ++j) {
      size_t k = 0;
      while (k < pattern.size() && starting[i + k][j] == k + 1) ++k;
      if (k == pattern.size()) corners.emplace_back(i, j);
    }
  }
  std::cout << corners.size() << '\n';
  for (const auto& corner : corners) std::cout << corner.first << ' ' << corner.second << '\n';
}
