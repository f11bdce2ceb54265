#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::vector<int> found;
  for (int k = 1; k < static_cast<int>(word.size()); ++k) {
    if (word.compare(0, k, word, word.size() - k, k) == 0) found.push_back(k);
  }
  for (size_t i = 0; i < found.size(); ++i) std::cout << (i > 0 ? " " : "") << found[i];
  std::cout << '\n';
}
