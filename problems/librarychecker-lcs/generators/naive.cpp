#include <bits/stdc++.h>

int main() {
  int count = 0;
  std::string one, other;
  std::cin >> count >> one >> other;
  for (int a = 0, b = 0, c = 0; std::cin >> a >> b >> c;) {
    std::vector<int> lengths(c + 1);
    for (int i = 0; i < a; ++i) {
      const std::vector<int> above = lengths;
      for (int j = b; j < c; ++j)
        lengths[j + 1] = one[i] == other[j] ? above[j] + 1 : std::max(above[j + 1], lengths[j]);
    }
    std::cout << lengths[c] << '\n';
  }
}
