// Mistake: the usual loop, whose cost is not amortised once letters are removed again.
#include <iostream>
#include <string>
#include <vector>

#include "prefix_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const size_t size = word.size();
  std::vector<int> table = kmp::prefix_function(word);
  for (std::string more; count-- > 0 && std::cin >> more; word.resize(size), table.resize(size)) {
    for (const char letter : more) {
      int matched = table.back();
      while (matched > 0 && word[matched] != letter) matched = table[matched - 1];
      if (word[matched] == letter) ++matched;
      word += letter;
      table.push_back(matched);
      std::cout << matched << ' ';
    }
    std::cout << '\n';
  }
}
