// Mistake: compares each number with its neighbour alone.
#include <iostream>
#include <string>
#include <vector>

#include "find_all.hpp"

std::string steps(const std::vector<int>& values) {
  std::string word;
  for (size_t i = 1; i < values.size(); ++i) word += values[i - 1] < values[i] ? 'u' : 'd';
  return word;
}

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0, m = 0;
  std::cin >> n >> m;
  std::vector<int> text(n), pattern(m);
  for (int& value : text) std::cin >> value;
  for (int& value : pattern) std::cin >> value;
  const std::vector<int> starts = kmp::find_all(steps(text), steps(pattern));
  std::cout << starts.size() << '\n';
  for (const int start : starts) std::cout << start << ' ';
  std::cout << '\n';
}
