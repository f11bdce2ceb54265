#include <iostream>
#include <string>

#include "min_rotation.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const int start = kmp::min_rotation(word);
  std::cout << word.substr(start) << word.substr(0, start) << '\n';
}
