#include <bits/stdc++.h>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (size_t start = 0; start < text.size(); ++start) {
    if (text.compare(start, pattern.size(), pattern) == 0) std::cout << start + 1 << '\n';
  }
  for (size_t size = 1; size <= pattern.size(); ++size) {
    size_t border = size - 1;
    while (pattern.compare(0, border, pattern, size - border, border) != 0) --border;
    std::cout << border << (size < pattern.size() ? ' ' : '\n');
  }
}
