// Mistake: it takes the longest border of the prefix up to r that is short enough.
#include <iostream>
#include <string>
#include <vector>

#include "border_series.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const kmp::BorderLinks links(word);
  for (int l = 0, r = 0; std::cin >> l >> r;) {
    int k = r;
    while (links.series_link[k] > r - l) k = links.series_link[k];
    std::cout << r - l - (links.step(k) - (k - r + l) % links.step(k)) % links.step(k) << '\n';
  }
}
