// Mistake: a hash that overflows. A Thue-Morse word of 1024 letters collides with its complement.
#include <iostream>
#include <string>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  unsigned long long wanted = 0, window = 0, power = 1, count = 0;
  for (const char letter : pattern) {
    wanted = wanted * 131 + letter;
    power *= 131;
  }
  for (size_t i = 0; i < text.size(); ++i) {
    window = window * 131 + text[i] - (i < pattern.size() ? 0 : power * text[i - pattern.size()]);
    if (i + 1 >= pattern.size() && window == wanted) ++count;
  }
  std::cout << count << '\n';
}
