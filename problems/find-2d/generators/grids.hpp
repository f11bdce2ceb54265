#pragma once
#include <bits/stdc++.h>

using Grid = std::vector<std::string>;

inline void print_grids(const Grid& grid, const Grid& pattern) {
  for (const Grid& each : {grid, pattern}) {
    std::cout << each.size() << ' ' << each[0].size() << '\n';
    for (const std::string& row : each) std::cout << row << '\n';
  }
}

// Each row is `across`, with its letters moved on in the alphabet by that row's letter of `down`.
// So a search in either word is also one in the grid.
inline Grid crossed(const std::string& down, const std::string& across) {
  Grid grid(down.size(), across);
  for (size_t i = 0; i < down.size(); ++i) {
    for (char& letter : grid[i])
      letter = static_cast<char>('a' + (letter - 'a' + down[i] - 'a') % 26);
  }
  return grid;
}

// Each row is a piece of the word, one letter later than the row above. So the rows overlap, and a
// search falls back from one to another.
inline Grid sheared(const std::string& word, size_t rows) {
  Grid grid;
  rows = std::min(rows, word.size());
  for (size_t i = 0; i < rows; ++i) grid.push_back(word.substr(i, word.size() + 1 - rows));
  return grid;
}
