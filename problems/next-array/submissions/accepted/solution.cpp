#include <iostream>
#include <string>
#include <vector>

#include "nextval.hpp"

int main() {
  int count = 0;
  std::cin >> count;
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    for (const int entry : kmp::nextval(pattern)) std::cout << entry << ' ';
    std::cout << '\n';
  }
}
