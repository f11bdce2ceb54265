// The last factor is the smallest suffix.
#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::string cuts = std::to_string(word.size());
  while (!word.empty()) {
    size_t best = 0;
    for (size_t i = 1; i < word.size(); ++i) best = word.substr(i) < word.substr(best) ? i : best;
    cuts.insert(0, std::to_string(best) + " ");
    word.resize(best);
  }
  std::cout << cuts << '\n';
}
