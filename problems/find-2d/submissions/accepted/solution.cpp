#include <iostream>
#include <string>
#include <vector>

#include "find_2d.hpp"

std::vector<std::string> read_grid() {
  int rows = 0, columns = 0;
  std::cin >> rows >> columns;
  std::vector<std::string> grid(rows);
  for (std::string& row : grid) std::cin >> row;
  return grid;
}

int main() {
  std::ios::sync_with_stdio(false);
  const auto grid = read_grid(), pattern = read_grid();
  const auto corners = kmp::find_2d(grid, pattern);
  std::cout << corners.size() << '\n';
  for (const auto& corner : corners) std::cout << corner.first << ' ' << corner.second << '\n';
}
