#include <iostream>
#include <string>

#include "substring_hash.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const kmp::SubstringHash hashes(word);
  for (int i = 0; i < static_cast<int>(word.size()); ++i) std::cout << hashes.lcp(0, i) << ' ';
  std::cout << '\n';
}
