// Mistake: j = 0 after a match loses the matches that overlap it.
#include <iostream>
#include <string>
#include <vector>

#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const std::vector<int> next = kmp::next_prefix(pattern);
  size_t j = 0, count = 0;
  for (const char letter : text) {
    while (j > 0 && letter != pattern[j]) j = next[j - 1];
    if (letter == pattern[j]) ++j;
    if (j == pattern.size()) {
      ++count;
      j = 0;
    }
  }
  std::cout << count << '\n';
}
