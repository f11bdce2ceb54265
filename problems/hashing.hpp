// Compares pieces of sequences by polynomial hash modulo 2^61 - 1. The large cases' answers come
// from this, because it shares no idea with the snippets that those cases verify.
#pragma once
#include <bits/stdc++.h>

class Hashed {
 public:
  using Hash = unsigned long long;

  Hashed() = default;
  template <class Sequence>
  explicit Hashed(const Sequence& items) {
    prefixes_.reserve(items.size() + 1);
    powers_.reserve(items.size() + 1);
    for (const auto item : items) push(item);
  }

  void push(int item) {
    prefixes_.push_back(reduced(times(prefixes_.back(), kBase) + static_cast<unsigned>(item)));
    if (powers_.size() < prefixes_.size()) powers_.push_back(times(powers_.back(), kBase));
  }
  void truncate(int length) { prefixes_.resize(length + 1); }
  int size() const { return static_cast<int>(prefixes_.size()) - 1; }

  Hash piece(int start, int length) const {
    return reduced(prefixes_[start + length] + kPrime - times(prefixes_[start], powers_[length]));
  }

  // The length of the longest common prefix of two suffixes.
  int common(int one, int other) const {
    int low = 0, high = size() - std::max(one, other);
    while (low < high) {
      const int middle = std::min(2 * low + 1, (low + high + 1) / 2);
      if (piece(one, middle) == piece(other, middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  std::vector<int> starts(const Hashed& pattern) const {
    std::vector<int> found;
    for (int start = 0; start + pattern.size() <= size(); ++start) {
      if (piece(start, pattern.size()) == pattern.prefixes_.back()) found.push_back(start);
    }
    return found;
  }

  bool has_border(int length) const { return piece(0, length) == piece(size() - length, length); }

 private:
  static constexpr Hash kPrime = (1ULL << 61) - 1, kBase = 0x1d3f5a7c9e2b4861;
  // Of a sum of two remainders.
  static Hash reduced(Hash sum) { return sum < kPrime ? sum : sum - kPrime; }
  static Hash times(Hash one, Hash other) {
    const __uint128_t product = static_cast<__uint128_t>(one) * other;
    return reduced(static_cast<Hash>((product >> 61) + (product & kPrime)));
  }
  std::vector<Hash> prefixes_{0}, powers_{1};
};
