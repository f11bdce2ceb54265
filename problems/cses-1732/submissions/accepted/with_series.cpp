#include <iostream>
#include <string>

#include "border_series.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  for (const kmp::BorderSeries& series : kmp::border_series(word)) {
    for (int k = 0; k < series.count; ++k) std::cout << series.shortest + k * series.step << ' ';
  }
  std::cout << '\n';
}
