#include <iostream>
#include <vector>

#include "find_by.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0, m = 0;
  std::cin >> n >> m;
  std::vector<int> text(n), pattern(m);
  for (int& value : text) std::cin >> value;
  for (int& value : pattern) std::cin >> value;
  const std::vector<int> starts = kmp::find_same_shape(text, pattern);
  std::cout << starts.size() << '\n';
  for (const int start : starts) std::cout << start << ' ';
  std::cout << '\n';
}
