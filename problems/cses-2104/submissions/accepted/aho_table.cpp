#include <iostream>
#include <string>
#include <vector>

#include "aho_table.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  const kmp::AhoTable<> table(patterns);
  std::vector<int> first(table.moves.size(), -1);
  for (int i = 0, state = 0; i < static_cast<int>(text.size()); ++i) {
    state = table.moves[state][text[i] - 'a'];
    for (int hit = table.output[state]; hit >= 0 && first[hit] < 0;
         hit = table.output[table.link[hit]])
      first[hit] = i + 2 - table.length[hit];
  }
  for (const int end : table.ends) std::cout << first[end] << '\n';
}
