// Mistake: the other convention for entry 0.
#include <iostream>
#include <string>
#include <vector>

#include "z_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::vector<int> table = kmp::z_function(word);
  table[0] = 0;
  for (const int entry : table) std::cout << entry << ' ';
}
