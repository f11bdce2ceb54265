#include <bits/stdc++.h>

int main() {
  std::string word;
  std::cin >> word;
  std::map<size_t, int> counts;
  for (size_t length = 1; length <= word.size(); ++length) {
    if (word.compare(0, length, word, word.size() - length) != 0) continue;
    for (size_t start = 0; start < word.size(); ++start)
      counts[length] += word.compare(start, length, word, 0, length) == 0;
  }
  std::cout << counts.size() << '\n';
  for (const auto& entry : counts) std::cout << entry.first << ' ' << entry.second << '\n';
}
