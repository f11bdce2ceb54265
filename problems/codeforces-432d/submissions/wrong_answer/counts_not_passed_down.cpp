// Mistake: counts only the longest prefix that ends at each position.
#include <iostream>
#include <string>
#include <vector>

#include "borders.hpp"
#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::vector<int> lengths = kmp::borders(word);
  lengths.push_back(static_cast<int>(word.size()));
  std::vector<int> counts(word.size() + 1, 1);
  for (const int border : kmp::next_prefix(word)) ++counts[border];
  std::cout << lengths.size() << '\n';
  for (const int length : lengths) std::cout << length << ' ' << counts[length] << '\n';
}
