#include <iostream>
#include <string>

#include "fast_find.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  std::cout << kmp::fast_count(text, pattern) << '\n';
}
