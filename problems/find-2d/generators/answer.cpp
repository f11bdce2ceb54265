// By hashing, first along the rows and then down the columns.
#include "../../hashing.hpp"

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
  const int width = static_cast<int>(pattern[0].size());
  std::unordered_map<Hashed::Hash, int> numbers;
  Hashed wanted;
  for (const std::string& row : pattern)
    wanted.push(numbers.emplace(Hashed(row).piece(0, width), numbers.size() + 1).first->second);
  std::vector<Hashed> columns(std::max(0, static_cast<int>(grid[0].size()) + 1 - width));
  for (const std::string& row : grid) {
    const Hashed hashed(row);
    for (size_t j = 0; j < columns.size(); ++j) {
      const auto known = numbers.find(hashed.piece(static_cast<int>(j), width));
      columns[j].push(known == numbers.end() ? 0 : known->second);
    }
  }
  std::vector<std::pair<int, size_t>> corners;
  for (size_t j = 0; j < columns.size(); ++j) {
    for (const int i : columns[j].starts(wanted)) corners.emplace_back(i, j);
  }
  std::stable_sort(corners.begin(), corners.end());
  std::cout << corners.size() << '\n';
  for (const auto& corner : corners) std::cout << corner.first << ' ' << corner.second << '\n';
}
