#include <bits/stdc++.h>

int main() {
  int count = 0;
  std::cin >> count;
  std::string word, letter;
  for (int kind = 0; std::cin >> kind;) {
    if (kind < 2 && std::cin >> letter) word.insert(kind == 0 ? 0 : word.size(), letter);
    if (kind >= 2) word.erase(kind == 2 ? 0 : word.size() - 1, 1);
    std::set<std::string> pieces;
    size_t prefix = 0, suffix = 0;
    for (size_t size = 1; size <= word.size(); ++size) {
      for (size_t start = 0; start + size <= word.size(); ++start) {
        const auto first = word.begin() + start;
        if (!std::equal(first, first + size, std::string::reverse_iterator(first + size))) continue;
        pieces.emplace(first, first + size);
        if (start == 0) prefix = size;
        if (start + size == word.size()) suffix = size;
      }
    }
    std::cout << pieces.size() << ' ' << prefix << ' ' << suffix << '\n';
  }
}
