// What the solutions in typed/ stand on. The only mutations here are those that `limit` picks.
#pragma once
#include <bits/stdc++.h>
using namespace std;

#include "../../problems/doubling.hpp"

// The number in a mutation that has one, such as the most fall-backs. Otherwise 0.
inline int limit = 0;

// One of typed/searches/ and one of typed/tables/ serve every solution that needs them.
using Word = wstring;
using Search = vector<int> (*)(const Word& s, const Word& p, int n, int m, bool first);
using Table = vector<int> (*)(const Word& p, int m);
inline Search search_in_use = nullptr;
inline Table table_in_use = nullptr;
#define FOUND(start) \
  if (found.push_back(start), first) return found

template <class Text>
vector<int> matches(const Text& s, const Text& p, bool first = false) {
  return search_in_use({s.begin(), s.end()}, {p.begin(), p.end()}, s.size(), p.size(), first);
}

template <class Text>
int first_match(const Text& s, const Text& p) {
  const vector<int> found = matches(s, p, true);
  return found.empty() ? -1 : found[0];
}

template <class Text>
vector<int> prefix_table(const Text& p) {
  return table_in_use({p.begin(), p.end()}, p.size());
}

inline vector<int> plus_one(vector<int> table) {
  for (int& entry : table) ++entry;
  return table;
}

// The search in which the pattern is glued to the text. It is right if no letter is the separator.
inline vector<int> glued_matches(const Word& s, const Word& p, bool first,
                                 int separator = INT_MIN) {
  const vector<int> table = prefix_table(p + static_cast<wchar_t>(separator) + s);
  const int m = p.size();
  vector<int> found;
  for (int i = m + 1; i < static_cast<int>(table.size()); ++i) {
    if (table[i] != m) continue;
    FOUND(i - 2 * m);
  }
  return found;
}

// If an automaton has no moves for a letter, that letter of the text matches nothing.
inline Word forgetting(Word text, int letter) {
  replace(text.begin(), text.end(), static_cast<wchar_t>(letter), static_cast<wchar_t>(INT_MAX));
  return text;
}

// As a mutation, `limit` picks a weak hash. mutations.py has the same list.
using Wide = __uint128_t;
struct Polynomial {
  Wide base, modulus;
};
constexpr Polynomial kPolynomials[] = {{0x1b873593cc9e2d51, (1ULL << 61) - 1},
                                       {26, Wide(1) << 64},
                                       {131, Wide(1) << 64},
                                       {10, 1000000007},
                                       {26, 1ULL << 32},
                                       {31, 1000000007},
                                       {131, 998244353},
                                       {257, 1000003},
                                       {13331, 1000000009}};

using Hash = unsigned long long;
class Hashes {
 public:
  template <class Text>
  explicit Hashes(const Text& text) {
    for (const int letter : text) push(letter);
  }
  void push(int letter) {
    const Wide base = kPolynomials[limit].base;
    prefixes_.push_back(reduced(Wide(prefixes_.back()) * base + static_cast<unsigned>(letter)));
    if (powers_.size() < prefixes_.size()) powers_.push_back(reduced(Wide(powers_.back()) * base));
  }
  void cut(int size) { prefixes_.resize(size + 1); }
  Hash of(int start, int size) const {
    const Hash before = reduced(Wide(prefixes_[start]) * powers_[size]);
    const Hash whole = prefixes_[start + size];
    return whole - before + (whole < before ? Hash(kPolynomials[limit].modulus) : 0);
  }
  // The length of the common prefix of two suffixes, by bisection.
  int common(int one, int other) const {
    int low = 0, high = static_cast<int>(prefixes_.size()) - 1 - max(one, other);
    if (high == 0 || of(one, 1) != of(other, 1)) return 0;
    while (low < high) {
      const int middle = (low + high + 1) / 2;
      if (of(one, middle) == of(other, middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
  vector<int> sorted_suffixes(const string& s) const {
    vector<int> order(s.size());
    iota(order.begin(), order.end(), 0);
    stable_sort(order.begin(), order.end(), [&](int one, int other) {
      const int same = common(one, other);
      return s[one + same] < s[other + same];
    });
    return order;
  }

 private:
  static Hash reduced(Wide value) { return value % kPolynomials[limit].modulus; }
  vector<Hash> prefixes_{0}, powers_{1};
};

template <class Text>
vector<int> hashed_matches(const Text& s, const Text& p, bool first) {
  const int n = s.size(), m = p.size();
  const Hashes text(s);
  const Hash wanted = Hashes(p).of(0, m);
  vector<int> found;
  for (int i = 0; i + m <= n; ++i) {
    if (text.of(i, m) != wanted) continue;
    FOUND(i);
  }
  return found;
}

inline vector<complex<double>> fourier(vector<complex<double>> points) {
  const size_t size = points.size();
  vector<complex<double>> other(size);
  for (size_t width = size / 2; width > 0; width /= 2, points.swap(other)) {
    for (size_t at = 0; at < size / 2; at += width) {
      const complex<double> turn = polar(1.0, 2 * M_PI * at / size);
      for (size_t i = 0; i < width; ++i) {
        const complex<double> even = points[2 * at + i], odd = turn * points[2 * at + width + i];
        other[at + i] = even + odd;
        other[at + i + size / 2] = even - odd;
      }
    }
  }
  return points;
}

// Entry i is the sum of a[i + j] * b[j], wherever b fits.
inline vector<long long> correlated(vector<complex<double>> a, vector<complex<double>> b) {
  vector<long long> sums(a.size() + 1 - b.size());
  size_t size = 1;
  while (size < a.size()) size *= 2;
  a.resize(size);
  b.resize(size);
  a = fourier(a);
  b = fourier(b);
  for (size_t i = 0; i < size; ++i) a[i] = conj(a[i]) * b[i];
  a = fourier(a);
  for (size_t i = 0; i < sums.size(); ++i) sums[i] = llround(a[i].real() / size);
  return sums;
}
