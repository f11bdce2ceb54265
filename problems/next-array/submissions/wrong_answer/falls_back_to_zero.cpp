// Mistake: after a mismatch it starts again, and tries no shorter border.
#include <iostream>
#include <string>
#include <vector>

std::vector<int> prefix_table(const std::string& pattern) {
  std::vector<int> table(pattern.size(), 0);
  for (int i = 1, j = 0; i < static_cast<int>(pattern.size()); ++i) {
    if (pattern[i] != pattern[j]) j = 0;
    if (pattern[i] == pattern[j]) ++j;
    table[i] = j;
  }
  return table;
}

int main() {
  int count = 0;
  std::cin >> count;
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    for (const int entry : prefix_table(pattern)) std::cout << entry << ' ';
    std::cout << '\n';
  }
}
