// Mistake: a char keeps only the low byte of a number.
#include <iostream>
#include <string>
#include <vector>

int main() {
  int tests = 0;
  for (std::cin >> tests; tests > 0; --tests) {
    int text_size = 0, pattern_size = 0;
    std::cin >> text_size >> pattern_size;
    std::vector<int> text(text_size), pattern(pattern_size);
    for (int& value : text) std::cin >> value;
    for (int& value : pattern) std::cin >> value;
    const size_t start =
        std::string(text.begin(), text.end()).find(std::string(pattern.begin(), pattern.end()));
    std::cout << (start == std::string::npos ? -1 : static_cast<int>(start) + 1) << '\n';
  }
}
