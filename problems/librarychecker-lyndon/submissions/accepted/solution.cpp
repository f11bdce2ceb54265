#include <iostream>
#include <string>
#include <vector>

#include "lyndon.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  for (const int cut : kmp::lyndon(word)) std::cout << cut << ' ';
  std::cout << '\n';
}
