#include <iostream>
#include <string>

#include "suffix_array.hpp"

int main() {
  std::string word;
  std::cin >> word;
  const long long size = static_cast<long long>(word.size());
  long long count = size * (size + 1) / 2;
  for (const int shared : kmp::lcp_array(word, kmp::suffix_array(word))) count -= shared;
  std::cout << count << '\n';
}
