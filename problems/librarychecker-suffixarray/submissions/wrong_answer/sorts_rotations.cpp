// Mistake: sorts the rotations, with no smallest letter at the end of the word.
#include <iostream>
#include <string>

#include "suffix_array.hpp"

int main() {
  std::string word;
  std::cin >> word;
  for (const size_t start : kmp::suffix_array(word + word)) {
    if (start < word.size()) std::cout << start << ' ';
  }
  std::cout << '\n';
}
