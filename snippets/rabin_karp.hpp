// Every start of `pattern` in `text`, by a rolling hash modulo 2^61 - 1 with a
// random base, so that no fixed input (Thue-Morse, say) breaks it.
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
#include <vector>

namespace kmp {
template <class Seq> int roll_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int roll_len(Ch* seq) { return (int)strlen(seq); }

// one * other + extra, modulo the prime.
inline uint64_t roll(uint64_t one, uint64_t other, uint64_t extra) {
  uint64_t prime = -1ULL >> 3;
#ifdef __SIZEOF_INT128__
  auto product = (__uint128_t)one * other;
  extra += uint64_t(product >> 61) + (one * other & prime);
#else  // in halves, on a 32-bit judge
  uint64_t a = one >> 32, b = uint32_t(one), c = other >> 32,
           d = uint32_t(other);
  uint64_t middle = a * d + b * c;
  extra += a * c * 8 + (middle >> 29) + (middle << 35 >> 3) + b * d % prime;
#endif
  return extra % prime;
}

template <class Text, class Pattern>
std::vector<int> rabin_karp_find_all(const Text& text, const Pattern& pattern) {
  static thread_local std::mt19937_64 engine(
      std::chrono::steady_clock::now().time_since_epoch().count());
  int text_size = roll_len(text), size = roll_len(pattern);
  uint64_t base = engine() >> 3, salt = engine() >> 3, wanted = 0, window = 0,
           removal = (1ULL << 61) - 2;
  // the salt keeps apart 64-bit values that are equal modulo the prime
  auto digit = [=](uint64_t value) {
    return value >> 32 ? roll(value >> 32, salt, uint32_t(value)) : value;
  };
  std::vector<int> starts;
  if (size > text_size) return starts;
  for (int i = 0; i < size; ++i) {
    wanted = roll(wanted, base, digit(pattern[i] | 0));
    window = roll(window, base, digit(text[i] | 0));  // `|` refuses a fraction
    removal = roll(removal, base, 0);
  }
  for (int i = size;; ++i) {
    // window is the hash of text[i - m, i), and removal is -base^m
    if (window == wanted) starts.push_back(i - size);
    if (i == text_size) return starts;
    window = roll(window, base,
                  roll(removal, digit(text[i - size]), digit(text[i])));
  }
}
}  // namespace kmp
#endif
