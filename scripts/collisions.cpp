// Finds words that collide under the polynomial hashes that people type, and prints the rows of
// problems/collisions.inc. It takes a few seconds:
//
//   g++ -O2 -Ijudge/include scripts/collisions.cpp -o build/collisions
//   build/collisions >problems/collisions.inc
//
// A word is written as its differences from the letter n. So a collision does not depend on whether
// `a` counts as 0, 1 or 97.
#include <algorithm>
#include <cstdio>
#include <string>
#include <unordered_map>
#include <vector>

#include "random.hpp"

namespace {

using Numbers = std::vector<long long>;

constexpr int kSize = 16, kHalf = kSize / 2, kReach = 11;  // the letters are c to y
constexpr int kPadding = 32;                               // letters n before the chain
const Numbers kBases{10, 26, 27, 29, 31, 37, 53, 101, 128, 131, 233, 256, 257, 13331},
    kModuli{10007,      100003,     1000003,    19260817,   998244353,
            1000000007, 1000000009, 1000000033, 2147483647, 4294967296};

Numbers powers_of(long long base, long long modulus, size_t count) {
  Numbers powers{1};
  while (powers.size() < count) powers.push_back(powers.back() * base % modulus);
  return powers;
}

long long sum_of(const std::string& word, const long long* weights, long long modulus) {
  long long sum = 0;
  for (size_t i = 0; i < word.size(); ++i) sum = (sum + (word[i] - 'n') * weights[i]) % modulus;
  return (sum + modulus) % modulus;
}

// A word that is no palindrome, and whose weighted sum is `target`. The two halves meet in the
// middle.
std::string solved(const long long* weights, long long target, long long modulus) {
  static gen::Random random(1);
  const auto any_half = [] {
    std::string half(kHalf, 'n');
    for (char& letter : half)
      letter = static_cast<char>('n' - kReach + random.below(2 * kReach + 1));
    return half;
  };
  std::unordered_map<long long, std::string> lefts;
  for (;;) {
    const std::string left = any_half(), right = any_half();
    if (lefts.size() < 1 << 17) lefts.emplace(sum_of(left, weights, modulus), left);
    const auto found =
        lefts.find((target + modulus - sum_of(right, weights + kHalf, modulus)) % modulus);
    if (found == lefts.end()) continue;
    std::string word = found->second + right;
    if (!std::equal(word.begin(), word.end(), word.rbegin())) return word;
  }
}

// The block after which the whole chain has the hash of as many letters n.
std::string next_block(const std::string& chain, Numbers weights, bool rising, long long modulus) {
  weights.resize(chain.size() + kSize);
  if (!rising) std::reverse(weights.begin(), weights.end());
  // If the powers rise, the block's own may all be 0 or have a common factor with the modulus. The
  // padding then makes the earlier ones 0 too.
  return solved(&weights[chain.size()],
                (modulus - sum_of(chain, weights.data(), modulus)) % modulus, modulus);
}

}  // namespace

int main() {
  std::puts("// scripts/collisions.cpp wrote this. collisions.hpp says what the columns hold.");
  std::puts("// clang-format off");
  std::string chain(kPadding, 'n');
  for (const long long modulus : kModuli) {
    for (const long long base : kBases) {
      const Numbers rising = powers_of(base, modulus, chain.size() + size_t{2} * kSize);
      Numbers falling(kSize), mirrored(kSize);
      for (int i = 0; i < kSize; ++i) {
        falling[i] = rising[kSize - 1 - i];
        mirrored[i] = (rising[i] + modulus - falling[i]) % modulus;
      }
      std::printf("{%lld, %lld, \"%s\"", base, modulus, solved(falling.data(), 0, modulus).c_str());
      std::printf(", \"%s\", \"", solved(mirrored.data(), 0, modulus).c_str());
      for (const bool rises : {false, true}) {
        const std::string block = next_block(chain, rising, rises, modulus);
        chain += block;
        std::printf("%s", block.c_str());
      }
      std::puts("\"},");
    }
  }
}
