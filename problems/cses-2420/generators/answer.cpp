// Compares the letters themselves, with no hash. memcmp is fast enough for that.
#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int size = 0, count = 0;
  std::string word;
  std::cin >> size >> count >> word;
  std::string mirror(word.rbegin(), word.rend());
  for (int kind = 0, from = 0, to = 0; count-- > 0 && std::cin >> kind >> from;) {
    if (kind == 1) {
      std::cin >> word[from - 1];
      mirror[size - from] = word[from - 1];
    } else {
      std::cin >> to;
      std::cout << (std::memcmp(&word[from - 1], &mirror[size - to], (to - from + 1) / 2) == 0
                        ? "YES\n"
                        : "NO\n");
    }
  }
}
