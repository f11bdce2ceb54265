#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  for (std::string more; count-- > 0 && std::cin >> more; std::cout << '\n') {
    const std::string whole = word + more;
    for (size_t size = word.size() + 1; size <= whole.size(); ++size) {
      size_t border = size - 1;
      while (whole.compare(0, border, whole, size - border, border) != 0) --border;
      std::cout << border << (size < whole.size() ? " " : "");
    }
  }
}
