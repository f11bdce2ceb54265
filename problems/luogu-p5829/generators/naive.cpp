#include <bits/stdc++.h>

int main() {
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  for (int p = 0, q = 0; std::cin >> p >> q;) {
    int k = std::min(p, q) - 1;
    while (word.compare(0, k, word, p - k, k) != 0 || word.compare(0, k, word, q - k, k) != 0) --k;
    std::cout << k << '\n';
  }
}
