#include <iostream>
#include <string>
#include <unordered_map>

#include "substring_hash.hpp"

int main() {
  std::string word;
  std::cin >> word;
  const kmp::SubstringHash hashes(word);
  const int size = static_cast<int>(word.size());
  std::string best = "-1";
  // If a piece repeats, so do the shorter ones inside it.
  for (int low = 1, high = size - 1; low <= high;) {
    const int length = (low + high) / 2;
    std::unordered_map<unsigned long long, int> first(word.size());
    int start = 0;
    for (; start + length <= size; ++start) {
      if (first.emplace(hashes.hash(start, start + length), start).first->second < start) break;
    }
    if (start + length <= size) {
      best = word.substr(start, length);
      low = length + 1;
    } else {
      high = length - 1;
    }
  }
  std::cout << best << '\n';
}
