// The hash of any range [start, stop) in O(1), modulo 2^61 - 1. The base is
// random, and the same for every text of one run, so their hashes compare.
//   const kmp::SubstringHash one("banana"), other("nan");
//   one.hash(1, 4) == one.hash(3, 6)  ->  true
//   one.hash(2, 5) == other.hash(0, 3)  ->  true
// Needs chars, or integers of up to 64 bits. Two different ranges of up to n
// letters collide with a chance below n / 2^60. Time and memory O(n) to build.
// Verified: problems/cses-2106.
#ifndef KMP_SUBSTRING_HASH_HPP
#define KMP_SUBSTRING_HASH_HPP
#include <string.h>
#include <chrono>
#include <cstdint>
#include <random>
#include <vector>

namespace kmp {
template <class Seq> int hashed_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int hashed_len(Ch* seq) { return (int)strlen(seq); }

class SubstringHash {
 public:
  using Hash = std::uint64_t;

  template <class Word>
  explicit SubstringHash(const Word& word)
      : prefixes_(hashed_len(word) + 1), powers_(prefixes_.size(), 1) {
    const Hash base = secret(0), salt = secret(1);
    for (int i = 0; i + 1 < hashed_len(prefixes_); ++i) {
      // the salt keeps apart 64-bit values that are equal modulo the prime
      Hash digit = word[i] | 0;  // `|` refuses a fraction
      if (digit >> 32) digit = multiply_add(digit >> 32, salt, digit & kHalf);
      prefixes_[i + 1] = multiply_add(prefixes_[i], base, digit);
      powers_[i + 1] = multiply_add(powers_[i], base, 0);
    }
  }

  // The range is read as if a digit came before it, so its length counts too.
  Hash hash(int start, int stop) const {
    return multiply_add(prefixes_[start] ^ kPrime, powers_[stop - start],
                        prefixes_[stop] + powers_[stop - start]);
  }

 private:
  static constexpr Hash kPrime = -1ULL >> 3, kHalf = 0xffffffff;

  static Hash secret(int which) {
    static std::mt19937_64 engine(
        std::chrono::steady_clock::now().time_since_epoch().count());
    static const Hash secrets[] = {engine() % kPrime, engine() % kPrime};
    return secrets[which];
  }

  static Hash multiply_add(Hash one, Hash other, Hash extra) {
#ifdef __SIZEOF_INT128__
    __uint128_t product = (__uint128_t)one * other;
    Hash sum = (Hash)(product >> 61) + ((Hash)product & kPrime) + extra;
#else
    Hash low = (one & kHalf) * (other & kHalf),
         high = (one >> 32) * (other >> 32);
    Hash middle = (one & kHalf) * (other >> 32) + (one >> 32) * (other & kHalf);
    Hash sum = (low & kPrime) + (low >> 61) + high * 8 + (middle >> 29) +
               (middle << 35 >> 3) + extra;
#endif
    sum = (sum >> 61) + (sum & kPrime);
    return sum < kPrime ? sum : sum - kPrime;
  }

  std::vector<Hash> prefixes_, powers_;
};
}  // namespace kmp
#endif
