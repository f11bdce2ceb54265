// Mistake: when the text holds the separator, a border can grow past the pattern.
#include <iostream>
#include <string>
#include <vector>

#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string pattern, text;
       std::getline(std::cin, pattern) && std::getline(std::cin, text);) {
    const int m = static_cast<int>(pattern.size());
    const std::vector<int> table = kmp::next_prefix(pattern.append("#").append(text));
    for (int i = 2 * m; i < static_cast<int>(table.size()); ++i) {
      if (table[i] == m) std::cout << i - 2 * m << ' ';
    }
    std::cout << '\n';
  }
}
