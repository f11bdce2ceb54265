#include <bits/stdc++.h>

int main() {
  long long count = 0, total = 0;
  std::cin >> count;
  for (long long value = 0; std::cin >> value;) total += value;
  std::cout << total << '\n';
}
