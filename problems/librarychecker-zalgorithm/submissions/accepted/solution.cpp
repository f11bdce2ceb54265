#include <iostream>
#include <string>
#include <vector>

#include "z_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> table = kmp::z_function(word);
  for (size_t i = 0; i < table.size(); ++i) std::cout << (i > 0 ? " " : "") << table[i];
  std::cout << '\n';
}
