#include <bits/stdc++.h>

int main() {
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  for (int l = 0, r = 0; std::cin >> l >> r;) {
    int k = r - l;
    while (word.compare(l - 1, k, word, r - k, k) != 0) --k;
    std::cout << k << '\n';
  }
}
