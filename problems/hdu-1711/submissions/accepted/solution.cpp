#include <iostream>
#include <vector>

#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  int tests = 0;
  for (std::cin >> tests; tests > 0; --tests) {
    int text_size = 0, pattern_size = 0;
    std::cin >> text_size >> pattern_size;
    std::vector<int> text(text_size), pattern(pattern_size);
    for (int& value : text) std::cin >> value;
    for (int& value : pattern) std::cin >> value;
    const int start = kmp::find_with_prefix(text, pattern);
    std::cout << (start < 0 ? -1 : start + 1) << '\n';
  }
}
