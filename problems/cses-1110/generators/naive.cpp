#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::string best = word;
  for (size_t by = 1; by < word.size(); ++by)
    best = std::min(best, word.substr(by) + word.substr(0, by));
  std::cout << best << '\n';
}
