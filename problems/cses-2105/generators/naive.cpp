#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::set<std::string> pieces;
  for (size_t start = 0; start < word.size(); ++start) {
    for (size_t size = 1; start + size <= word.size(); ++size)
      pieces.insert(word.substr(start, size));
  }
  std::cout << pieces.size() << '\n';
}
