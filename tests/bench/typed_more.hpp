// More versions that people type, for the snippets beyond the searches.
#pragma once
#include "typed.hpp"

namespace typed {

// For distinct numbers.
inline Ints same_shape(const Ints& text, const Ints& pattern) {
  const int m = count_of(pattern);
  Ints below(m, -1), above(m, -1), table(m), starts;
  std::map<int, int> seen;
  for (int k = 0; k < m; ++k) {
    const auto at = seen.emplace(pattern[k], k).first;
    if (at != seen.begin()) below[k] = std::prev(at)->second;
    if (std::next(at) != seen.end()) above[k] = std::next(at)->second;
  }
  const auto fits = [&](const Ints& a, int i, int j) {
    return (below[j] < 0 || a[i - j + below[j]] < a[i]) &&
           (above[j] < 0 || a[i] < a[i - j + above[j]]);
  };
  for (int i = 1, j = 0; i < m; ++i) {
    while (!fits(pattern, i, j)) j = table[j - 1];
    table[i] = ++j;
  }
  for (int i = 0, j = 0; i < count_of(text); ++i) {
    while (j == m || !fits(text, i, j)) j = table[j - 1];
    if (++j == m) starts.push_back(i + 1 - m);
  }
  return starts;
}

inline Ints lyndon(Text word) {
  Ints cuts{0};
  for (int i = 0; i < count_of(word);) {
    int j = i + 1, k = i;
    for (; j < count_of(word) && word[k] <= word[j]; ++j) k = word[k] < word[j] ? i : k + 1;
    while (i <= k) cuts.push_back(i += j - k);
  }
  return cuts;
}

// Main and Lorentz, on copies of the halves.
inline void runs_in(Text word, int low, int high, std::set<std::pair<int, int>>& found) {
  if (high - low < 2) return;
  const int middle = (low + high) / 2;
  runs_in(word, low, middle, found);
  runs_in(word, middle, high, found);
  const std::string u = word.substr(low, middle - low), v = word.substr(middle, high - middle),
                    ru(u.rbegin(), u.rend()), rv(v.rbegin(), v.rend());
  const Ints after = z_function(v + '#' + u + v + '$'),
             before = z_function(ru + '#' + rv + ru + '$');
  for (int i = low; i <= high; ++i) {
    const int period = std::abs(i - middle),
              start = std::min(i, middle) - before[count_of(u) + 1 + high - i],
              stop = std::max(i, middle) + after[count_of(v) + 1 + i - low];
    if (period > 0 && stop - start >= 2 * period &&
        (start == 0 || word[start - 1] != word[start - 1 + period]) &&
        word[stop] != word[stop - period])
      found.emplace(start, stop);
  }
}

inline size_t count_runs(Text word) {
  std::set<std::pair<int, int>> found;
  runs_in(word, 0, count_of(word), found);
  return found.size();
}

// The number of nodes, with a map for each.
inline int eertree(Text word) {
  std::vector<std::map<char, int>> next(2);
  Ints length{-1, 0}, link{0, 0};
  for (int i = 0, last = 1; i < count_of(word); ++i) {
    const auto find = [&](int v) {
      while (i - length[v] - 1 < 0 || word[i - length[v] - 1] != word[i]) v = link[v];
      return v;
    };
    const int v = find(last);
    if (!next[v].count(word[i])) {
      link.push_back(v ? next[find(link[v])][word[i]] : 1);
      length.push_back(length[v] + 2);
      next[v][word[i]] = count_of(next);
      next.emplace_back();
    }
    last = next[v][word[i]];
  }
  return count_of(next);
}

// The number of states, with a row for each.
inline int suffix_automaton_in_rows(Text word) {
  struct State {
    int length, link, next[26];
  };
  std::vector<State> states{{0, -1, {}}};
  states.reserve(2 * word.size() + 1);
  int last = 0;
  for (const char letter : word) {
    int p = std::exchange(last, count_of(states));
    const int c = letter - 'a';
    states.push_back({states[p].length + 1, 0, {}});
    for (; p >= 0 && !states[p].next[c]; p = states[p].link) states[p].next[c] = last;
    const int q = states[last].link = p < 0 ? 0 : states[p].next[c];
    if (p < 0 || states[q].length == states[p].length + 1) continue;
    const int clone = count_of(states);
    states.push_back(states[q]);
    states[clone].length = states[p].length + 1;
    for (; p >= 0 && states[p].next[c] == q; p = states[p].link) states[p].next[c] = clone;
    states[q].link = states[last].link = clone;
  }
  return count_of(states);
}

constexpr unsigned kModulus = 998244353;

inline void ntt(std::vector<unsigned>& a) {
  const int n = count_of(a);
  for (int i = 1, j = 0; i < n; ++i) {
    for (int bit = n / 2; ((j ^= bit) & bit) == 0;) bit /= 2;
    if (i < j) std::swap(a[i], a[j]);
  }
  for (int half = 1; half < n; half *= 2) {
    Hash step = 1;
    for (Hash base = 3, e = (kModulus - 1) / (2 * half); e > 0;
         e /= 2, base = base * base % kModulus)
      step = e % 2 ? step * base % kModulus : step;
    std::vector<Hash> turns(half, 1);
    for (int j = 1; j < half; ++j) turns[j] = turns[j - 1] * step % kModulus;
    for (int i = 0; i < n; i += 2 * half) {
      for (int j = 0; j < half; ++j) {
        const unsigned u = a[i + j], v = a[i + j + half] * turns[j] % kModulus;
        a[i + j] = u + v < kModulus ? u + v : u + v - kModulus;
        a[i + j + half] = u >= v ? u - v : u + kModulus - v;
      }
    }
  }
}

// With one modulus, which some inputs defeat.
inline Ints wildcard(Text text, Text pattern) {
  const int n = static_cast<int>(std::bit_ceil(text.size())), m = count_of(pattern);
  std::vector<unsigned> sums(n);
  for (int k = 0; k < 3; ++k) {
    const auto term = [](unsigned c, int e) {
      return c == '*' ? 0 : e == 0 ? 1 : e == 1 ? c : c * c;
    };
    std::vector<unsigned> a(n), b(n);
    for (int i = 0; i < count_of(text); ++i) a[i] = term(text[i], k);
    for (int i = 0; i < m; ++i) b[m - 1 - i] = term(pattern[i], 2 - k);
    ntt(a), ntt(b);
    for (int i = 0; i < n; ++i)
      sums[i] = (sums[i] + Hash{a[i]} * b[i] % kModulus * (k == 1 ? kModulus - 2 : 1)) % kModulus;
  }
  ntt(sums);
  Ints starts;
  for (int i = m - 1; i < count_of(text); ++i) {
    if (sums[(n - i) % n] == 0) starts.push_back(i + 1 - m);
  }
  return starts;
}

}  // namespace typed
