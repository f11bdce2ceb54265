#include <iostream>
#include <string>

#include "find_all.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  size_t size = 0;
  std::string pattern, text;
  std::cin >> size >> pattern >> size >> text;
  for (const int start : kmp::find_all(text, pattern)) std::cout << start << ' ';
}
