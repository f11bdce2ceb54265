#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::set<std::pair<size_t, size_t>> seen;  // with a smaller period
  std::vector<std::array<size_t, 3>> found;
  for (size_t period = 1; period < word.size(); ++period) {
    for (size_t start = 0; start + period < word.size(); ++start) {
      if (start > 0 && word[start - 1] == word[start - 1 + period]) continue;
      size_t stop = start + period;
      while (stop < word.size() && word[stop] == word[stop - period]) ++stop;
      if (stop - start >= 2 * period && seen.emplace(start, stop).second)
        found.push_back({{period, start, stop}});
    }
  }
  std::cout << found.size() << '\n';
  for (const auto& run : found) std::cout << run[0] << ' ' << run[1] << ' ' << run[2] << '\n';
}
