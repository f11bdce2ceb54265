// Mistake: reads the text once for each of up to 5e5 patterns.
#include <iostream>
#include <string>
#include <vector>

#include "find_all.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  for (const std::string& pattern : patterns)
    std::cout << kmp::find_all(text, pattern).size() << '\n';
}
