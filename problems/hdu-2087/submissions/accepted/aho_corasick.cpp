#include <iostream>
#include <string>
#include <vector>

#include "aho_corasick.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string text, pattern; std::cin >> text && text != "#" && std::cin >> pattern;) {
    const std::vector<std::vector<int>> starts = kmp::AhoCorasick<char>({pattern}).find_all(text);
    int count = 0, uncut = 0;
    for (const int start : starts[0]) {
      if (start < uncut) continue;
      ++count;
      uncut = start + static_cast<int>(pattern.size());
    }
    std::cout << count << '\n';
  }
}
