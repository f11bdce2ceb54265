// Mistake: O(n^2) on a run of one letter.
#include <iostream>
#include <string>

int main() {
  std::string word;
  std::cin >> word;
  for (size_t k = 1; k < word.size(); ++k) {
    if (word.compare(0, k, word, word.size() - k, k) == 0) std::cout << k << ' ';
  }
}
