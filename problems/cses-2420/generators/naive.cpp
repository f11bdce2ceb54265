#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int size = 0, count = 0;
  std::string word;
  std::cin >> size >> count >> word;
  for (int kind = 0, from = 0, to = 0; count-- > 0 && std::cin >> kind >> from;) {
    if (kind == 1) {
      std::cin >> word[from - 1];
    } else {
      std::cin >> to;
      std::cout << (std::equal(word.begin() + from - 1, word.begin() + to, word.rend() - to)
                        ? "YES\n"
                        : "NO\n");
    }
  }
}
