#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  std::vector<std::string> pieces(count);
  for (std::string& piece : pieces) std::cin >> piece;
  std::vector<long long> ways(word.size() + 1);  // for the text from there on
  ways.back() = 1;
  for (size_t start = word.size(); start-- > 0;) {
    for (const std::string& piece : pieces) {
      if (word.compare(start, piece.size(), piece) == 0) ways[start] += ways[start + piece.size()];
    }
    ways[start] %= 1000000007;
  }
  std::cout << ways[0] << '\n';
}
