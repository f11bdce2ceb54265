#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    const size_t at = text.find(pattern);
    std::cout << (at == std::string::npos ? -1 : static_cast<int>(at) + 1) << '\n';
  }
}
