#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::string best;
  for (size_t start = 0; start < word.size(); ++start) {
    while (start + best.size() < word.size() &&
           word.find(word.substr(start, best.size() + 1), start + 1) != std::string::npos)
      best = word.substr(start, best.size() + 1);
  }
  std::cout << (best.empty() ? "-1" : best) << '\n';
}
