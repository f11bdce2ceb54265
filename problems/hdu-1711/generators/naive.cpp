#include <bits/stdc++.h>

int main() {
  int tests = 0;
  for (std::cin >> tests; tests > 0; --tests) {
    int text_size = 0, pattern_size = 0;
    std::cin >> text_size >> pattern_size;
    std::vector<int> text(text_size), pattern(pattern_size);
    for (int& value : text) std::cin >> value;
    for (int& value : pattern) std::cin >> value;
    const auto found = std::search(text.begin(), text.end(), pattern.begin(), pattern.end());
    std::cout << (found == text.end() ? -1 : found - text.begin() + 1) << '\n';
  }
}
