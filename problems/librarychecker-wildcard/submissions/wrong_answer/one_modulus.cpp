// Mistake: takes a sum that is 0 modulo 998244353 for 0.
#include <iostream>
#include <string>

#include "wildcard.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  for (std::string* word : {&text, &pattern}) {
    for (char& letter : *word) letter = static_cast<char>(letter == '*' ? 0 : letter - 'a' + 1);
  }
  // The sum of t * p * (t - p)^2, in which a wildcard is 0.
  using Sums = kmp::WildcardSums<998244353, 3>;
  size_t size = 1;
  while (size < text.size()) size *= 2;
  Sums::Row sums(size);
  for (int k = 1; k <= 3; ++k) {
    Sums::Row one(size), other(size);
    for (size_t i = 0; i < text.size(); ++i) one[(size - i) % size] = Sums::power_mod(text[i], k);
    for (size_t i = 0; i < pattern.size(); ++i) other[i] = Sums::power_mod(pattern[i], 4 - k);
    Sums::transform(one);
    Sums::transform(other);
    for (size_t i = 0; i < size; ++i)
      sums[i] = Sums::plus_mod(
          sums[i], Sums::times_mod(Sums::times_mod(one[i], other[i]), k == 2 ? 998244351 : 1));
  }
  Sums::transform(sums);
  for (size_t i = 0; i + pattern.size() <= text.size(); ++i) std::cout << (sums[i] == 0);
}
