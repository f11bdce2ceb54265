#include <iostream>
#include <string>

int main() {
  size_t size = 0;
  std::string pattern, text;
  std::cin >> size >> pattern >> size >> text;
  for (size_t start = 0; start < text.size(); ++start) {
    if (text.compare(start, pattern.size(), pattern) == 0) std::cout << start << ' ';
  }
  std::cout << '\n';
}
