#include <iostream>
#include <string>
#include <vector>

#include "fast_find.hpp"
#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (const int start : kmp::fast_find_all(text, pattern)) std::cout << start + 1 << '\n';
  const std::vector<int> table = kmp::next_prefix(pattern);
  for (size_t i = 0; i < table.size(); ++i) std::cout << (i > 0 ? " " : "") << table[i];
  std::cout << '\n';
}
