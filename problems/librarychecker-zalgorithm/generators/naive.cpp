#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  for (auto start = word.begin(); start != word.end(); ++start) {
    std::cout << std::mismatch(start, word.end(), word.begin()).first - start
              << (start + 1 != word.end() ? ' ' : '\n');
  }
}
