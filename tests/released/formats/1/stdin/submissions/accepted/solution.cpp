#include <bits/stdc++.h>

int main() {
  int count = 0;
  std::cin >> count;
  std::vector<long long> values(count);
  for (long long& value : values) std::cin >> value;
  std::cout << std::accumulate(values.begin(), values.end(), 0LL) << '\n';
}
