#include <iostream>
#include <string>
#include <vector>

#include "borders.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> found = kmp::periods(word);
  for (size_t i = 0; i < found.size(); ++i) std::cout << (i > 0 ? " " : "") << found[i];
  std::cout << '\n';
}
