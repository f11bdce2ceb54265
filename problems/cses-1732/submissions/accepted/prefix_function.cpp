// The next shorter border is the longest border of the border.
#include "prefix_function.hpp"

#include <iostream>
#include <string>
#include <vector>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> table = kmp::prefix_function(word);
  std::vector<int> lengths;
  for (int length = table.back(); length > 0; length = table[length - 1]) lengths.push_back(length);
  for (size_t i = lengths.size(); i-- > 0;) std::cout << lengths[i] << (i > 0 ? " " : "");
  std::cout << '\n';
}
