// Mistake: a deletion can make a match that starts before it.
#include <iostream>
#include <string>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (size_t at = 0; (at = text.find(pattern, at)) != std::string::npos;)
    text.erase(at, pattern.size());
  std::cout << text << '\n';
}
