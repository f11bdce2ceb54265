// Mistake: each find compares the whole pattern again.
#include <iostream>
#include <string>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  int count = 0;
  for (size_t at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
    ++count;
  std::cout << count << '\n';
}
