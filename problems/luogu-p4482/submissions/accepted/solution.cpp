#include <iostream>
#include <string>

#include "substring_borders.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const kmp::SubstringBorders index(word);
  for (int l = 0, r = 0; std::cin >> l >> r;) std::cout << index.longest(l - 1, r) << '\n';
}
