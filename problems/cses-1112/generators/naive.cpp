// Counts strings by the longest start of the pattern that ends them, which is found by trying each.
#include <bits/stdc++.h>

int main() {
  int length = 0;
  std::string pattern;
  std::cin >> length >> pattern;
  std::vector<std::vector<size_t>> moves(pattern.size() + 1);
  for (size_t matched = 0; matched < pattern.size(); ++matched) {
    for (char letter = 'A'; letter <= 'Z'; ++letter) {
      std::string end = pattern.substr(0, matched) + letter;
      while (pattern.compare(0, end.size(), end) != 0) end.erase(0, 1);
      moves[matched].push_back(end.size());
    }
  }
  moves.back().assign(26, pattern.size());
  std::vector<long long> counts(moves.size());
  for (counts[0] = 1; length > 0; --length) {
    std::vector<long long> longer(moves.size());
    for (size_t matched = 0; matched < moves.size(); ++matched) {
      for (const size_t next : moves[matched])
        longer[next] = (longer[next] + counts[matched]) % 1000000007;
    }
    counts = longer;
  }
  std::cout << counts.back() << '\n';
}
