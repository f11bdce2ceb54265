// The textbook's next, counting from 1.
#include <iostream>
#include <string>
#include <vector>

std::vector<int> get_next(const std::string& pattern) {
  const int length = static_cast<int>(pattern.size());
  const std::string t = " " + pattern;
  std::vector<int> next(length + 1, 0);
  for (int i = 1, j = 0; i < length;) {
    if (j == 0 || t[i] == t[j]) {
      next[++i] = ++j;
    } else {
      j = next[j];
    }
  }
  return {next.begin() + 1, next.end()};
}

int main() {
  int count = 0;
  std::cin >> count;
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    for (const int entry : get_next(pattern)) std::cout << entry << ' ';
    std::cout << '\n';
  }
}
