#include <iostream>
#include <string>

#include "wildcard.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  std::string marks(text.size() - pattern.size() + 1, '0');
  for (const int start : kmp::wildcard_find_all(text, pattern)) marks[start] = '1';
  std::cout << marks << '\n';
}
