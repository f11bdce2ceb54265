#include <iostream>
#include <string>

#include "suffix_array.hpp"
#include "suffix_index.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const kmp::SuffixIndex<> index(word, kmp::suffix_array(word));
  for (int i = 0; i < static_cast<int>(word.size()); ++i)
    std::cout << (i > 0 ? " " : "") << index.lcp(0, i);
  std::cout << '\n';
}
