#include <iostream>
#include <string>

#include "rabin_karp.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  std::cout << kmp::rabin_karp_find_all(text, pattern).size() << '\n';
}
