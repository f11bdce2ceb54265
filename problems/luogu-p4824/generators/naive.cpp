#include <bits/stdc++.h>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (size_t at = 0; (at = text.find(pattern)) != std::string::npos;)
    text.erase(at, pattern.size());
  std::cout << text << '\n';
}
