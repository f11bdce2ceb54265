// Mistake: < for <= in the inner loop.
#include <iostream>
#include <string>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::cout << 0;
  for (size_t i = 0; i < word.size();) {
    size_t j = i + 1, k = i;
    for (; j < word.size() && word[k] < word[j]; ++j) k = word[k] < word[j] ? i : k + 1;
    while (i <= k) {
      i += j - k;
      std::cout << ' ' << i;
    }
  }
}
