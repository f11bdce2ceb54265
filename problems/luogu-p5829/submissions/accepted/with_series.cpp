// No tree: the longer of two borders goes to the other if that is in its series, and else past it.
#include <iostream>
#include <string>
#include <utility>

#include "border_series.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const kmp::BorderLinks links(word);
  for (int p = 0, q = 0; std::cin >> p >> q;) {
    for (p = links.link[p], q = links.link[q]; p != q;) {
      if (p < q) std::swap(p, q);
      p = q >= links.series_link[p] && (p - q) % links.step(p) == 0 ? q : links.series_link[p];
    }
    std::cout << p << '\n';
  }
}
