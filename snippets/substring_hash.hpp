// Polynomial hashing modulo 2^61 - 1: the hash of any range [start, stop) in
// O(1). A range is read with a 1 before it, so its length counts. The base is
// random, and fixed for one run, so hashes of different texts can be compared.
//   const kmp::SubstringHash one("banana"), other("nan");
//   one.hash(1, 4) == one.hash(3, 6)  ->  true
//   one.hash(2, 5) == other.hash(0, 3)  ->  true
//   one.lcp(1, 3)  ->  3
//   one.compare(1, 4, 3, 5)  ->  1
// A Fingerprint is a hash with its length, and is empty by default. `+` joins
// two in O(1), so they can go in a segment tree. `<` is some order for a map.
//   const auto b = kmp::Fingerprint::of('b');
//   (b + b).length  ->  2
//   b + kmp::Fingerprint() == b  ->  true
//   b + other.fingerprint(1, 3) == one.fingerprint(0, 3)  ->  true
//   (b + other.fingerprint(1, 3)).hash == one.hash(0, 3)  ->  true
// Needs chars, or integers of up to 64 bits, and takes their values: a char -1
// is not the byte 255. Two different ranges of up to n letters collide with a
// chance below n / 2^60. Time and memory O(n) to build.
// Verified: problems/cses-2106, problems/cses-2420,
// problems/librarychecker-zalgorithm.
#ifndef KMP_SUBSTRING_HASH_HPP
#define KMP_SUBSTRING_HASH_HPP
#include <stdint.h>
#include <string.h>
#include <algorithm>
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

struct HashMath {
  using Hash = uint64_t;
  static constexpr Hash kPrime = (1ULL << 61) - 1;

  static Hash secret(int which) {
    static std::mt19937_64 engine(
        std::chrono::steady_clock::now().time_since_epoch().count());
    static const Hash secrets[] = {engine() % kPrime, engine() % kPrime};
    return secrets[which];
  }

  // The salt keeps apart 64-bit values that are equal modulo the prime.
  template <class Letter> static Hash digit_of(Letter letter, Hash salt) {
    static_assert(std::is_integral<decltype(+letter)>::value, "needs integers");
    Hash high = (Hash)letter >> 32, low = (Hash)letter & 0xffffffff;
    return high == 0 ? low : multiply_add(high, salt, low);
  }

  // 2^61 is 1 modulo the prime, so the high bits are added to the low ones.
  static Hash multiply_add(Hash one, Hash other, Hash extra) {
#ifdef __SIZEOF_INT128__
    __uint128_t product = (__uint128_t)one * other + extra;
    Hash sum = (Hash)(product >> 61) + ((Hash)product & kPrime);
#else  // a 32-bit judge multiplies the halves
    Hash half = 1ULL << 31;
    Hash high = (one / half) * (other / half);
    Hash middle = (one / half) * (other % half) + (one % half) * (other / half);
    Hash low = (one % half) * (other % half);
    Hash sum = 2 * high + (middle >> 30) + middle % (1 << 30) * half + low;
    sum += extra;
    sum = (sum >> 61) + (sum & kPrime);
#endif
    return sum < kPrime ? sum : sum - kPrime;
  }
};

struct Fingerprint {
  int length;
  uint64_t hash, power;  // the power is the base to the length

  Fingerprint() : Fingerprint(0, 1, 1) {}
  Fingerprint(int size, uint64_t value, uint64_t shift)
      : length{size}, hash{value}, power{shift} {}

  template <class Letter> static Fingerprint of(Letter letter) {
    uint64_t radix = HashMath::secret(0);
    uint64_t digit = HashMath::digit_of(letter, HashMath::secret(1));
    return {1, HashMath::multiply_add(1, radix, digit), radix};
  }
  Fingerprint operator+(const Fingerprint& after) const {
    // The 1 before the second word is taken away.
    uint64_t digits = after.hash + HashMath::kPrime - after.power;
    return {length + after.length,
            HashMath::multiply_add(hash, after.power, digits),
            HashMath::multiply_add(power, after.power, 0)};
  }
  bool operator==(const Fingerprint& other) const {
    return length == other.length && hash == other.hash;
  }
  bool operator!=(const Fingerprint& other) const { return !(*this == other); }
  bool operator<(const Fingerprint& other) const {
    return length != other.length ? length < other.length : hash < other.hash;
  }
};

class SubstringHash : HashMath {
 public:
  using Hash = uint64_t;

  SubstringHash() : SubstringHash("") {}
  template <class Word>
  explicit SubstringHash(const Word& word)
      : prefixes_(length_of(word) + 1), powers_(prefixes_.size(), 1) {
    int size = length_of(word);
    Hash radix = secret(0), salt = secret(1);
    Hash prefix = 0, power = 1;
    for (int i = 0; i < size; ++i) {
      prefix = multiply_add(prefix, radix, digit_of(word[i], salt));
      power = multiply_add(power, radix, 0);
      prefixes_[i + 1] = prefix;
      powers_[i + 1] = power;
    }
    keep_order(word);
  }

  Hash hash(int start, int stop) const {
    return multiply_add(kPrime + 1 - prefixes_[start], powers_[stop - start],
                        prefixes_[stop]);
  }

  // The length of the longest common prefix of the suffixes at i and j in 0..n,
  // in O(log n).
  int lcp(int i, int j) const {
    int low = 0, high = length_of(prefixes_) - 1 - (std::max)(i, j);
    while (low < high) {
      // the length that is tried doubles at first, so a short answer is quick
      int size = low + (std::min)(low + 1, (high - low + 1) / 2);
      if (hash(i, i + size) == hash(j, j + size))
        low = size;
      else
        high = size - 1;
    }
    return low;
  }

  // -1, 0 or 1 as word[a, b) is less than, equal to or greater than word[c, d),
  // in O(log n). A char is ordered as in std::string, by its unsigned byte.
  int compare(int a, int b, int c, int d) const {
    int one = b - a, other = d - c, common = lcp(a, c);
    if (common < (std::min)(one, other))
      return keys_[a + common] < keys_[c + common] ? -1 : 1;
    return one < other ? -1 : one > other ? 1 : 0;
  }

  Fingerprint fingerprint(int start, int stop) const {
    return {stop - start, hash(start, stop), powers_[stop - start]};
  }

 private:
  static Hash key_of(char letter) { return (unsigned char)letter; }
  template <class Letter> static Hash key_of(Letter letter) {
    // adding 2^63 puts the negative numbers before the others
    return (Hash)letter + (std::is_signed<Letter>::value ? 1ULL << 63 : 0);
  }
  template <class Word> void keep_order(const Word& word) {
    keys_.resize(prefixes_.size() - 1);
    for (int i = 0; i < length_of(keys_); ++i) keys_[i] = key_of(word[i]);
  }

  std::vector<Hash> prefixes_, powers_;
  std::vector<Hash> keys_;  // numbers in the same order as the letters
};
}  // namespace kmp
#endif
