// Mistake: KMP needs a match to be transitive.
#include <iostream>
#include <string>

#include "find_by.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const auto extends = [&](const std::string& word, int i, int matched) {
    return word[i] == pattern[matched] || word[i] == '*' || pattern[matched] == '*';
  };
  std::string marks(text.size() - pattern.size() + 1, '0');
  for (const int start : kmp::find_by(text, pattern, extends)) marks[start] = '1';
  std::cout << marks << '\n';
}
