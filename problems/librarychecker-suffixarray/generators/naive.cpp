#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::vector<int> order(word.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int one, int other) { return word.substr(one) < word.substr(other); });
  for (const int start : order) std::cout << start << ' ';
  std::cout << '\n';
}
