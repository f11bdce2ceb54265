#include <iostream>
#include <string>
#include <vector>

#include "manacher.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> lengths = kmp::manacher(word);
  int best = 0;
  for (int centre = 0; centre < static_cast<int>(lengths.size()); ++centre) {
    if (lengths[centre] > lengths[best]) best = centre;
  }
  std::cout << word.substr((best + 1 - lengths[best]) / 2, lengths[best]) << '\n';
}
