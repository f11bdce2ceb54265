#include <iostream>
#include <string>
#include <vector>

#include "borders.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::vector<int> lengths = kmp::borders(word);
  lengths.push_back(static_cast<int>(word.size()));
  const std::vector<int> counts = kmp::prefix_counts(word);
  std::cout << lengths.size() << '\n';
  for (const int length : lengths) std::cout << length << ' ' << counts[length] << '\n';
}
