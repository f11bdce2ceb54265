#include <iostream>
#include <string>

#include "suffix_array.hpp"

int main() {
  std::string word;
  std::cin >> word;
  for (const int start : kmp::suffix_array(word)) std::cout << start << ' ';
  std::cout << '\n';
}
