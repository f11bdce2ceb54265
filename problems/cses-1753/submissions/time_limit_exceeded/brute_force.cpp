// Mistake: O(nm) on a run of one letter.
#include <iostream>
#include <string>

int main() {
  std::string text, pattern;
  std::cin >> text >> pattern;
  int count = 0;
  for (size_t start = 0; start + pattern.size() <= text.size(); ++start) {
    size_t j = 0;
    while (j < pattern.size() && text[start + j] == pattern[j]) ++j;
    if (j == pattern.size()) ++count;
  }
  std::cout << count << '\n';
}
