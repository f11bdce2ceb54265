// Wildcard matching by convolution (Clifford and Clifford), with an NTT: every
// start of `pattern` in `text`, where `wild` on either side matches any one
// letter. Nothing is random or rounded, so it is right on every input.
//   kmp::wildcard_find_all("ab*b", "a*")  ->  {0, 2}
//   kmp::wildcard_find_all("abab", "?b", '?')  ->  {0, 2}
// Takes strings of any bytes. Time O(n log n), memory O(n). An empty pattern
// matches at 0..n. A text of over 2^26 letters throws std::length_error.
// Verified: problems/librarychecker-wildcard.
#ifndef KMP_WILDCARD_HPP
#define KMP_WILDCARD_HPP
#include <stdint.h>
#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

namespace kmp {
// Sums modulo kPrime, whose powers of kRoot are all of 1 to kPrime - 1.
template <uint64_t kPrime, uint64_t kRoot> struct WildcardSums {
  using Row = std::vector<uint32_t>;

  static uint32_t times_mod(uint64_t one, uint64_t other) {
    return (uint32_t)(one * other % kPrime);
  }
  static uint32_t plus_mod(uint64_t one, uint64_t other) {
    return (uint32_t)(one + other < kPrime ? one + other
                                           : one + other - kPrime);
  }
  static uint32_t power_mod(uint32_t value, uint64_t exponent) {
    if (exponent == 0) return 1;
    return times_mod(power_mod(times_mod(value, value), exponent / 2),
                     exponent % 2 ? value : 1);
  }

  // The number-theoretic transform. Done twice, it moves entry i to -i and
  // multiplies it by the size, a power of two.
  static void transform(Row& row) {
    int size = (int)row.size();
    Row other(size);
    for (int half = size / 2; half > 0; half /= 2) {
      uint32_t step = power_mod(kRoot, (kPrime - 1) / (size / half)), turn = 1;
      for (int block = 0; block < size / 2; block += half) {
        for (int i = block; i < block + half; ++i) {
          uint32_t even = row[block + i],
                   odd = times_mod(row[block + i + half], turn);
          other[i] = plus_mod(even, odd);
          other[i + size / 2] = plus_mod(even, kPrime - odd);
        }
        turn = times_mod(turn, step);
      }
      row.swap(other);
    }
  }

  // At each start, a multiple of the sum of (text letter - pattern letter)^2
  // over the pairs with no wildcard.
  static Row squares(const std::string& text, const std::string& pattern,
                     char wild) {
    int size = 1;
    while (size < (int)text.size()) size *= 2;
    Row sums(size);
    for (int k = 0; k <= 2; ++k) {  // the terms p^2, -2tp and t^2
      auto term_of = [&](unsigned char letter, int exponent) -> uint32_t {
        return letter == (unsigned char)wild ? 0 : power_mod(letter, exponent);
      };
      Row one(size), other(size);  // the text backwards, round the circle
      for (int i = 0; i < (int)text.size(); ++i)
        one[(size - i) % size] = term_of(text[i], k);
      for (int i = 0; i < (int)pattern.size(); ++i)
        other[i] = term_of(pattern[i], 2 - k);
      transform(one);
      transform(other);
      for (int i = 0; i < size; ++i)
        sums[i] = plus_mod(sums[i], times_mod(times_mod(one[i], other[i]),
                                              k == 1 ? kPrime - 2 : 1));
    }
    transform(sums);
    return sums;
  }
};

inline std::vector<int> wildcard_find_all(const std::string& text,
                                          const std::string& pattern,
                                          char wild = '*') {
  if (text.size() > (1u << 26))
    throw std::length_error("kmp::wildcard_find_all: the text is too long");
  int text_size = (int)text.size(), size = (int)pattern.size();
  std::vector<int> starts;
  for (int i = 0; i + size <= text_size; ++i) starts.push_back(i);
  if (size == 0 || starts.empty()) return starts;
  auto keep_zeros = [&](const std::vector<uint32_t>& sums) {
    auto differs = [&](int start) { return sums[start] != 0; };
    starts.erase(std::remove_if(starts.begin(), starts.end(), differs),
                 starts.end());
  };
  // A sum is 0 only at a match, and is less than the product of these primes.
  keep_zeros(WildcardSums<2013265921, 31>::squares(text, pattern, wild));
  if (!starts.empty() && 255LL * 255 * size >= 2013265921)
    keep_zeros(WildcardSums<469762049, 3>::squares(text, pattern, wild));
  return starts;
}
}  // namespace kmp
#endif
