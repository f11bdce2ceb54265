#include <iostream>
#include <string>
#include <vector>

#include "find_all.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  for (std::string pattern, text;
       std::getline(std::cin, pattern) && std::getline(std::cin, text);) {
    const std::vector<int> starts = kmp::find_all(text, pattern);
    for (size_t i = 0; i < starts.size(); ++i) std::cout << (i > 0 ? " " : "") << starts[i];
    std::cout << '\n';
  }
}
