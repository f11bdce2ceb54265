// Mistake: not every period is a multiple of the shortest.
#include <iostream>
#include <string>

#include "next_prefix.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const size_t shortest = word.size() - kmp::next_prefix(word).back();
  for (size_t period = shortest; period < word.size(); period += shortest)
    std::cout << period << ' ';
  std::cout << word.size() << '\n';
}
