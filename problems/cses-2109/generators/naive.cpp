#include <bits/stdc++.h>

int main() {
  std::string word;
  size_t k = 0;
  std::cin >> word >> k;
  std::vector<std::string> pieces;
  for (size_t start = 0; start < word.size(); ++start) {
    for (size_t size = 1; start + size <= word.size(); ++size)
      pieces.push_back(word.substr(start, size));
  }
  std::sort(pieces.begin(), pieces.end());
  std::cout << pieces[k - 1] << '\n';
}
