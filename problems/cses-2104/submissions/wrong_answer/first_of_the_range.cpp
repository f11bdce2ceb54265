// Mistake: takes the match that sorts first, and not the leftmost one.
#include <iostream>
#include <string>

#include "suffix_index.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  const kmp::SuffixIndex<> index(text);
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    const std::pair<int, int> range = index.range(pattern);
    std::cout << (range.first < range.second ? index.order[range.first] + 1 : -1) << '\n';
  }
}
