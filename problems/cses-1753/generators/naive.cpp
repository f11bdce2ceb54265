#include <bits/stdc++.h>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  int count = 0;
  for (size_t start = 0; start < text.size(); ++start) {
    if (text.compare(start, pattern.size(), pattern) == 0) ++count;
  }
  std::cout << count << '\n';
}
