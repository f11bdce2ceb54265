// Mistake: a rotation goes on where its suffix ends.
#include <iostream>
#include <string>

int main() {
  std::string word;
  std::cin >> word;
  size_t best = 0;
  for (size_t start = 1; start < word.size(); ++start) {
    if (word.compare(start, word.size(), word, best) < 0) best = start;
  }
  std::cout << word.substr(best) << word.substr(0, best) << '\n';
}
