#include <bits/stdc++.h>

int main() {
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  for (const std::string& pattern : patterns) {
    int found = 0;
    for (size_t at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
      ++found;
    std::cout << found << '\n';
  }
}
