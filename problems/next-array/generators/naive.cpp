#include <iostream>
#include <string>
#include <vector>

std::vector<int> prefix_table(const std::string& pattern) {
  std::vector<int> table;
  for (size_t size = 1; size <= pattern.size(); ++size) {
    size_t border = size - 1;
    while (pattern.compare(0, border, pattern, size - border, border) != 0) --border;
    table.push_back(static_cast<int>(border));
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
