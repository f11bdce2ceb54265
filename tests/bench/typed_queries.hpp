// Versions that people type, of the structures that answer queries. They use the snippets' names,
// so that one piece of code can time both.
#pragma once
#include "typed.hpp"

namespace typed {

// With a link past the borders that go on with the same letter.
struct PrefixFunction {
  int push(char letter) {
    int j = table.empty() ? -1 : table.back();
    skip.push_back(j >= 0 && word[j] == letter ? skip[j] : j);
    while (j >= 0 && word[j] != letter) j = skip[j];
    word.push_back(letter);
    table.push_back(j + 1);
    return j + 1;
  }
  void pop() { word.pop_back(), table.pop_back(), skip.pop_back(); }

  std::vector<char> word;
  Ints table, skip;
};

struct Trie {
  void insert(Text word) {
    int node = 0;
    for (const char letter : word) {
      if (!next[node][letter - 'a']) {
        next[node][letter - 'a'] = count_of(next);
        next.emplace_back();
        ending.push_back(0);
      }
      node = next[node][letter - 'a'];
    }
    ++ending[node];
  }
  int step(int node, char letter) const {
    return next[node][letter - 'a'] ? next[node][letter - 'a'] : -1;
  }

  std::vector<std::array<int, 26>> next{{}};
  Ints ending{0};
};

// Prefix doubling with a counting sort, Kasai, and a sparse table. As in a strong team's notebook,
// the rounds allocate nothing, and a sentinel saves the tests for the word's end.
struct SuffixIndex {
  explicit SuffixIndex(Text given)
      : word(given), order(given.size() + 1), rank(word.c_str(), word.c_str() + word.size() + 1) {
    const int n = count_of(word) + 1;
    Ints other(n), slots(std::max(n, 256));
    std::iota(order.begin(), order.end(), 0);
    for (int half = 0, classes = 256; half == 0 || classes < n; half = std::max(1, 2 * half)) {
      int filled = half;
      std::iota(other.begin(), other.begin() + half, n - half);
      for (const int i : order) {
        if (i >= half) other[filled++] = i - half;
      }
      std::fill_n(slots.begin(), classes, 0);
      for (const int each : rank) ++slots[each];
      std::partial_sum(slots.begin(), slots.begin() + classes, slots.begin());
      for (int k = n; k-- > 0;) order[--slots[rank[other[k]]]] = other[k];
      rank.swap(other);
      classes = 1;
      rank[order[0]] = 0;
      for (int k = 1; k < n; ++k) {
        const int i = order[k - 1], j = order[k];
        rank[j] =
            other[i] == other[j] && other[i + half] == other[j + half] ? classes - 1 : classes++;
      }
    }
    table.emplace_back(n);
    for (int i = 0, k = 0; i<n; ++i, k -= k> 0) {
      if (rank[i] == 0) continue;
      while (word[i + k] == word[order[rank[i] - 1] + k]) ++k;
      table[0][rank[i] - 1] = k;
    }
    for (int half = 1; 2 * half < n; half *= 2) {
      Ints row(n - 2 * half);
      for (int k = 0; k < count_of(row); ++k)
        row[k] = std::min(table.back()[k], table.back()[k + half]);
      table.push_back(std::move(row));
    }
  }

  int lcp(int i, int j) const {
    if (i == j) return count_of(word) - i;
    const auto [low, high] = std::minmax(rank[i], rank[j]);
    const int level = std::__lg(high - low);
    return std::min(table[level][low], table[level][high - (1 << level)]);
  }
  std::pair<int, int> range(Text pattern) const {
    const auto place = [&](int sign) {
      const auto before = [&](int i) { return word.compare(i, pattern.size(), pattern) < sign; };
      return static_cast<int>(std::partition_point(order.begin() + 1, order.end(), before) -
                              order.begin() - 1);
    };
    return {place(0), place(1)};
  }

  std::string word;
  Ints order, rank;
  std::vector<Ints> table;
};

struct Fingerprint {
  static Fingerprint of(char letter) { return {1, static_cast<Hash>(letter), 0x1d3f5a7c9e2b4861}; }
  static Hash times_plus(Hash a, Hash b, Hash c) {
    constexpr Hash kPrime = (1ULL << 61) - 1;
    const __uint128_t wide = static_cast<__uint128_t>(a) * b + c;
    const Hash sum = static_cast<Hash>(wide >> 61) + (static_cast<Hash>(wide) & kPrime);
    return sum < kPrime ? sum : sum - kPrime;
  }
  Fingerprint operator+(const Fingerprint& after) const {
    return {length + after.length, times_plus(hash, after.power, after.hash),
            times_plus(power, after.power, 0)};
  }
  bool operator==(const Fingerprint& other) const { return hash == other.hash; }

  int length = 0;
  Hash hash = 0, power = 1;
};

// These two take the states that the snippet built, so that only the query is timed.
inline Ints occurrences(const auto& states) {
  Ints counts(states.size()), order(states.size()), slots(states.size() + 1);
  for (const auto& state : states) ++slots[state.length + 1];
  std::partial_sum(slots.begin(), slots.end(), slots.begin());
  for (int v = 0; v < count_of(states); ++v) {
    order[slots[states[v].length]++] = v;
    counts[v] = states[v].length == states[v].first_stop;
  }
  for (int k = count_of(states) - 1; k > 0; --k) counts[states[order[k]].link] += counts[order[k]];
  return counts;
}

inline Ints match_lengths(const auto& states, Text text) {
  Ints lengths(text.size());
  for (int i = 0, v = 0, length = 0; i < count_of(text); ++i) {
    const int c = text[i] - 'a';
    while (v > 0 && !states[v].moves[c]) v = states[v].link, length = states[v].length;
    if (states[v].moves[c]) v = states[v].moves[c], ++length;
    lengths[i] = length;
  }
  return lengths;
}

}  // namespace typed
