#include <iostream>
#include <string>

#include "matcher.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  kmp::Matcher<char> matcher(pattern);
  int count = 0;
  for (const char letter : text) count += matcher.feed(letter);
  std::cout << count << '\n';
}
