#include <iostream>
#include <string>

#include "boyer_moore.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  std::cout << kmp::boyer_moore_find_all(text, pattern).size() << '\n';
}
