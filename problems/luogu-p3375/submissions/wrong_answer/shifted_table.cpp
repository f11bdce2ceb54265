// Mistake: prints the textbook's next, where the prefix table is asked for.
#include <iostream>
#include <string>

#include "find_all.hpp"
#include "next_shifted.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (const int start : kmp::find_all(text, pattern)) std::cout << start + 1 << '\n';
  for (const int entry : kmp::next_shifted(pattern)) std::cout << entry + 1 << ' ';
}
