#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0, m = 0;
  std::cin >> n >> m;
  std::vector<int> text(n), pattern(m);
  for (int& value : text) std::cin >> value;
  for (int& value : pattern) std::cin >> value;
  std::vector<int> starts;
  for (int start = 0; start + m <= n; ++start) {
    bool same = true;
    for (int i = 0; i < m && same; ++i) {
      for (int j = 0; j < i; ++j)
        same &= (text[start + i] < text[start + j]) == (pattern[i] < pattern[j]);
    }
    if (same) starts.push_back(start);
  }
  std::cout << starts.size() << '\n';
  for (const int start : starts) std::cout << start << ' ';
  std::cout << '\n';
}
