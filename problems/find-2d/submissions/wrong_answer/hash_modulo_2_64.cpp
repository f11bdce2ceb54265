// Mistake: it trusts a hash that overflows, and so is taken modulo 2^64.
#include <iostream>
#include <string>
#include <vector>

using Hash = unsigned long long;
using Hashes = std::vector<std::vector<Hash>>;

// [i][j] is the hash of the first i rows and j columns.
Hashes read_hashes() {
  size_t rows = 0, columns = 0;
  std::cin >> rows >> columns;
  Hashes hashes(rows + 1, std::vector<Hash>(columns + 1));
  for (size_t i = 0; i < rows; ++i) {
    std::string row;
    std::cin >> row;
    Hash start = 0;
    for (size_t j = 0; j < columns; ++j) {
      start = start * 131 + row[j];
      hashes[i + 1][j + 1] = hashes[i][j + 1] * 13331 + start;
    }
  }
  return hashes;
}

int main() {
  const Hashes grid = read_hashes(), pattern = read_hashes();
  const size_t height = pattern.size() - 1, width = pattern[0].size() - 1;
  Hash down = 1, across = 1;
  for (size_t i = 0; i < height; ++i) down *= 13331;
  for (size_t j = 0; j < width; ++j) across *= 131;
  std::vector<std::pair<size_t, size_t>> corners;
  for (size_t i = 0; i + height < grid.size(); ++i) {
    for (size_t j = 0; j + width < grid[0].size(); ++j) {
      const auto up_to = [&](size_t column) {
        return grid[i + height][column] - grid[i][column] * down;
      };
      if (up_to(j + width) - up_to(j) * across == pattern[height][width])
        corners.emplace_back(i, j);
    }
  }
  std::cout << corners.size() << '\n';
  for (const auto& corner : corners) std::cout << corner.first << ' ' << corner.second << '\n';
}
