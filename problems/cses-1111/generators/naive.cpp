#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  for (size_t size = word.size();; --size) {
    for (size_t start = 0; start + size <= word.size(); ++start) {
      const std::string piece = word.substr(start, size);
      if (!std::equal(piece.begin(), piece.end(), piece.rbegin())) continue;
      std::cout << piece << '\n';
      return 0;
    }
  }
}
