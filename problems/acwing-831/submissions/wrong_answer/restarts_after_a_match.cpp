// Mistake: goes on after the whole match, and so misses the next one if they overlap.
#include <iostream>
#include <string>

int main() {
  size_t size = 0;
  std::string pattern, text;
  std::cin >> size >> pattern >> size >> text;
  for (size_t at = 0; (at = text.find(pattern, at)) != std::string::npos; at += pattern.size())
    std::cout << at << ' ';
}
