// Every position where `pattern` starts in `text`, overlaps included, by a rolling hash modulo
// the prime 2^61 - 1 with a random base, so no fixed input (Thue-Morse, say) breaks it.
//
//   kmp::rabin_karp_find_all("aaaa", "aa")  ->  {0, 1, 2}
//
// Needs an alphabet of chars, or integers of up to 64 bits. It never misses a match; the chance
// of any false one is below nm / 2^60, under 1e-6 for n = m = 1e6.
// Time O(n + m), extra memory O(1). An empty pattern matches at 0..n.
// Verified: problems/cses-1753.
#ifndef KMP_RABIN_KARP_HPP
#define KMP_RABIN_KARP_HPP
#include <chrono>
#include <cstdint>
#include <cstring>
#include <random>
#include <type_traits>
#include <vector>

namespace kmp {
#ifndef KMP_DETAIL_LENGTH  // the same in every snippet
#define KMP_DETAIL_LENGTH
namespace detail {
template <class Sequence>
auto length(const Sequence& items) -> decltype(static_cast<int>(items.size())) {
  return static_cast<int>(items.size());
}
inline int length(const char* items) { return static_cast<int>(std::strlen(items)); }
}  // namespace detail
#endif

namespace detail {
// Both factors are below 2^61. Halves keep it within 64 bits, for judges without __int128.
inline std::uint64_t multiply_add(std::uint64_t one, std::uint64_t other, std::uint64_t extra) {
  const std::uint64_t prime = (1ULL << 61) - 1, half = 0xffffffff;
  const std::uint64_t low = (one & half) * (other & half), high = (one >> 32) * (other >> 32);
  const std::uint64_t middle = (one & half) * (other >> 32) + (one >> 32) * (other & half);
  return ((low & prime) + (low >> 61) + (high << 3) + (middle >> 29) + (middle << 35 >> 3) +
          extra) %
         prime;
}

inline std::uint64_t random_residue() {
  // the clock covers for a random_device that is not random, as on old MinGW
  static thread_local std::mt19937_64 engine(
      std::random_device{}() ^ std::chrono::steady_clock::now().time_since_epoch().count());
  return engine() % ((1ULL << 61) - 1);
}
}  // namespace detail

template <class Text, class Pattern>
std::vector<int> rabin_karp_find_all(const Text& text, const Pattern& pattern) {
  const int text_size = detail::length(text), pattern_size = detail::length(pattern);
  const std::uint64_t base = detail::random_residue(), salt = detail::random_residue();
  static_assert(std::is_integral<decltype(+text[0])>::value, "elements must be integers or chars");
  // the salt keeps apart 64-bit values that are equal modulo the prime
  const auto digit = [salt](std::uint64_t value) {
    return value >> 32 == 0 ? value : detail::multiply_add(value >> 32, salt, value & 0xffffffff);
  };
  std::vector<int> starts;
  if (pattern_size > text_size) return starts;
  std::uint64_t wanted = 0, window = 0, removal = (1ULL << 61) - 2;
  for (int i = 0; i < pattern_size; ++i) {
    wanted = detail::multiply_add(wanted, base, digit(pattern[i]));
    window = detail::multiply_add(window, base, digit(text[i]));
    removal = detail::multiply_add(removal, base, 0);
  }
  for (int start = 0;; ++start) {
    // window is the hash of text[start, start + m), and removal is -base^m
    if (window == wanted) starts.push_back(start);
    if (start + pattern_size == text_size) return starts;
    window = detail::multiply_add(window, base, digit(text[start + pattern_size]));
    window = detail::multiply_add(removal, digit(text[start]), window);
  }
}

}  // namespace kmp
#endif
