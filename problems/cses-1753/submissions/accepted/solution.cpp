#include <iostream>
#include <string>

#include "find_all.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  std::cout << kmp::find_all(text, pattern).size() << '\n';
}
