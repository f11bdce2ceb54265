// Mistake: two pieces cannot share cloth.
#include <iostream>
#include <string>

#include "find_all.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string text, pattern; std::cin >> text && text != "#" && std::cin >> pattern;) {
    std::cout << kmp::find_all(text, pattern).size() << '\n';
  }
}
