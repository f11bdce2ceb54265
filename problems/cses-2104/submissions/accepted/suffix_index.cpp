#include <algorithm>
#include <iostream>
#include <map>
#include <string>

#include "suffix_index.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  const kmp::SuffixIndex<> index(text);
  std::map<std::pair<int, int>, int> known;  // the ranges of one length do not overlap
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    const std::pair<int, int> range = index.range(pattern);
    int& first = known[range];
    if (first == 0 && range.first < range.second)
      first = 1 + *std::min_element(index.order.begin() + range.first,
                                    index.order.begin() + range.second);
    std::cout << (first > 0 ? first : -1) << '\n';
  }
}
