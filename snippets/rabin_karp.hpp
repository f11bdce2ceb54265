// Rabin-Karp: every start of `pattern` in `text`, by a rolling hash modulo
// 2^61 - 1. Its base is random, so no fixed input, such as a Thue-Morse word,
// breaks it.
//   kmp::rabin_karp_find_all("aaaa", "aa")  ->  {0, 1, 2}
// Needs chars, or integers of up to 64 bits. It never misses a match, and the
// chance of any false one is below nm / 2^60: under 1e-6 for n = m = 1e6.
// Time O(n + m), extra memory O(1). An empty pattern matches at 0..n.
// Verified: problems/cses-1753.
#ifndef KMP_RABIN_KARP_HPP
#define KMP_RABIN_KARP_HPP
#include <stdint.h>
#include <string.h>
#include <chrono>
#include <random>
#include <type_traits>
#include <vector>

namespace kmp {
#ifndef KMP_LENGTH_OF
#define KMP_LENGTH_OF
template <class Seq> int length_of(Seq& seq) { return (int)seq.size(); }
template <class Ch> int length_of(Ch* seq) {
  static_assert(
      std::is_same<const Ch, const char>::value,
      "kmp: pass a std::vector; an array's size is seldom its length");
  return (int)strlen((const char*)seq);
}
#endif

const uint64_t kRollPrime = (1ULL << 61) - 1;

// one * other + extra, modulo the prime. 2^61 is 1 there, so high bits are
// added to the low ones.
inline uint64_t roll(uint64_t one, uint64_t other, uint64_t extra) {
#ifdef __SIZEOF_INT128__
  __uint128_t product = (__uint128_t)one * other;
  uint64_t sum = (uint64_t)(product >> 61) + ((uint64_t)product & kRollPrime);
#else  // a 32-bit judge multiplies the halves
  uint64_t half = 1ULL << 31;
  uint64_t high = (one / half) * (other / half);
  uint64_t middle =
      (one / half) * (other % half) + (one % half) * (other / half);
  uint64_t low = (one % half) * (other % half);
  uint64_t sum = 2 * high + (middle >> 30) + middle % (1 << 30) * half + low;
#endif
  sum += extra;
  sum = (sum >> 61) + (sum & kRollPrime);
  return sum < kRollPrime ? sum : sum - kRollPrime;
}

// The salt keeps apart 64-bit values that are equal modulo the prime.
inline uint64_t roll_digit(uint64_t value, uint64_t salt) {
  uint64_t high = value >> 32, low = value & 0xffffffff;
  return high == 0 ? low : roll(high, salt, low);
}

template <class Text, class Pattern>
std::vector<int> rabin_karp_find_all(const Text& text, const Pattern& pattern) {
  using Sum = decltype(text[0] + pattern[0]);
  static_assert(std::is_integral<Sum>::value, "needs integers");
  int text_size = length_of(text), size = length_of(pattern);
  std::vector<int> starts;
  if (size > text_size) return starts;
  static thread_local std::mt19937_64 engine(
      std::chrono::steady_clock::now().time_since_epoch().count());
  uint64_t radix = engine() % kRollPrime, salt = engine() % kRollPrime;
  uint64_t wanted = 0, window = 0;
  uint64_t power = 1;  // radix^m
  for (int i = 0; i < size; ++i) {
    wanted = roll(wanted, radix, roll_digit(pattern[i], salt));
    window = roll(window, radix, roll_digit(text[i], salt));
    power = roll(power, radix, 0);
  }
  if (window == wanted) starts.push_back(0);
  for (int i = size; i < text_size; ++i) {
    // window is the hash of text[i - m, i)
    uint64_t leaving = roll_digit(text[i - size], salt);
    uint64_t change =
        roll(kRollPrime - power, leaving, roll_digit(text[i], salt));
    window = roll(window, radix, change);
    if (window == wanted) starts.push_back(i + 1 - size);
  }
  return starts;
}
}  // namespace kmp
#endif
