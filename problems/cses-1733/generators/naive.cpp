#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::vector<int> found;
  for (int k = 1; k <= static_cast<int>(word.size()); ++k) {
    if (std::equal(word.begin() + k, word.end(), word.begin())) found.push_back(k);
  }
  for (size_t i = 0; i < found.size(); ++i) std::cout << (i > 0 ? " " : "") << found[i];
  std::cout << '\n';
}
