#include <iostream>
#include <string>
#include <vector>

#include "aho_table.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  for (const int found : kmp::AhoTable<>(patterns).count(text)) std::cout << found << '\n';
}
