// By the Z function: the solutions use KMP, Boyer-Moore and hashing, and this is none of them.
#include <bits/stdc++.h>

#include "z_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const std::vector<int> common = kmp::common_prefixes(text, pattern);
  std::cout << std::count(common.begin(), common.end(), static_cast<int>(pattern.size())) << '\n';
}
