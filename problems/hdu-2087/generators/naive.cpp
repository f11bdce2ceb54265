#include <bits/stdc++.h>

int main() {
  for (std::string text, pattern; std::cin >> text && text != "#" && std::cin >> pattern;) {
    int count = 0;
    for (size_t at = text.find(pattern); at != std::string::npos;
         at = text.find(pattern, at + pattern.size()))
      ++count;
    std::cout << count << '\n';
  }
}
