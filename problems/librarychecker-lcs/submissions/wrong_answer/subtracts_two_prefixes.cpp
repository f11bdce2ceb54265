// Mistake: an LCS is no prefix sum.
#include <iostream>
#include <string>

#include "substring_lcs.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::string one, other;
  std::cin >> count >> one >> other;
  const kmp::SubstringLcs index(one, other);
  for (int a = 0, b = 0, c = 0; std::cin >> a >> b >> c;)
    std::cout << index.lcs(a, 0, c) - index.lcs(a, 0, b) << '\n';
}
