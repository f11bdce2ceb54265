// Mistake: counts a pattern only where it is the longest that the text ends with.
#include <iostream>
#include <string>
#include <vector>

#include "aho_table.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  const kmp::AhoTable<> table(patterns);
  std::vector<int> visits(table.moves.size());
  int state = 0;
  for (const char letter : text) {
    state = table.moves[state][letter - 'a'];
    ++visits[state];
  }
  for (const int end : table.ends) std::cout << visits[end] << '\n';
}
