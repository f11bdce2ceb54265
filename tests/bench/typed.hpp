// The versions that people type in a contest: for std::string, and often for a to z alone.
#pragma once
#include <bits/stdc++.h>

namespace typed {

using Text = const std::string&;
using Ints = std::vector<int>;
using Hash = unsigned long long;

inline int count_of(const auto& items) { return static_cast<int>(items.size()); }

inline Ints prefix(const auto& word) {
  Ints table(word.size());
  for (int i = 1, j = 0; i < count_of(word); ++i) {
    while (j > 0 && word[i] != word[j]) j = table[j - 1];
    if (word[i] == word[j]) ++j;
    table[i] = j;
  }
  return table;
}

inline Ints find_all(const auto& text, const auto& pattern) {
  const Ints table = prefix(pattern);
  Ints starts;
  for (int i = 0, j = 0; i < count_of(text); ++i) {
    while (j > 0 && text[i] != pattern[j]) j = table[j - 1];
    if (text[i] == pattern[j]) ++j;
    if (j == count_of(pattern)) {
      starts.push_back(i + 1 - j);
      j = table[j - 1];
    }
  }
  return starts;
}

inline int first(const Ints& starts) { return starts.empty() ? -1 : starts[0]; }

inline int find_shifted(Text text, Text pattern, bool skip_equals) {
  Ints next(pattern.size(), -1);
  for (int i = 0, j = -1; i + 1 < count_of(pattern);) {
    if (j == -1 || pattern[i] == pattern[j]) {
      ++i, ++j;
      next[i] = skip_equals && pattern[i] == pattern[j] ? next[j] : j;
    } else {
      j = next[j];
    }
  }
  int i = 0, j = 0;
  while (i < count_of(text) && j < count_of(pattern)) {
    if (j == -1 || text[i] == pattern[j]) {
      ++i, ++j;
    } else {
      j = next[j];
    }
  }
  return j == count_of(pattern) ? i - j : -1;
}

inline int brute_force(Text text, Text pattern) {
  for (int i = 0; i + count_of(pattern) <= count_of(text); ++i) {
    int j = 0;
    while (j < count_of(pattern) && text[i + j] == pattern[j]) ++j;
    if (j == count_of(pattern)) return i;
  }
  return -1;
}

inline Ints z_function(Text word) {
  Ints z(word.size());
  z[0] = count_of(word);
  for (int i = 1, left = 0, right = 0; i < count_of(word); ++i) {
    z[i] = i < right ? std::min(right - i, z[i - left]) : 0;
    while (i + z[i] < count_of(word) && word[z[i]] == word[i + z[i]]) ++z[i];
    if (i + z[i] > right) left = i, right = i + z[i];
  }
  return z;
}

inline Ints borders(Text word) {
  const Ints table = prefix(word);
  Ints found;
  for (int k = table.back(); k > 0; k = table[k - 1]) found.push_back(k);
  std::reverse(found.begin(), found.end());
  return found;
}

// It stops comparing after one period, and never wraps an index. That makes it as quick as KACTL's.
inline int min_rotation(Text word) {
  const std::string twice = word + word;
  int best = 0;
  for (int rival = 1; rival < count_of(word); ++rival) {
    int k = 0;
    while (twice[best + k] == twice[rival + k] && best + k < rival) ++k;
    if (twice[rival + k] < twice[best + k] && best + k < rival) {
      best = rival;
    } else if (k > 1) {
      rival += k - 1;
    }
  }
  return best;
}

inline std::vector<Ints> automaton(Text pattern, int letters) {
  const Ints table = prefix(pattern);
  std::vector<Ints> moves(pattern.size() + 1, Ints(letters));
  for (int i = 0; i <= count_of(pattern); ++i) {
    for (int c = 0; c < letters; ++c)
      moves[i][c] = pattern[i] == 'a' + c ? i + 1 : i ? moves[table[i - 1]][c] : 0;
  }
  return moves;
}

// With the bad-letter rule alone, as it is usually typed.
inline Ints boyer_moore(Text text, Text pattern) {
  Ints seen(256, -1), starts;
  for (int i = 0; i < count_of(pattern); ++i) seen[pattern[i] & 255] = i;
  for (int start = 0; start + count_of(pattern) <= count_of(text);) {
    int j = count_of(pattern) - 1;
    while (j >= 0 && text[start + j] == pattern[j]) --j;
    if (j < 0) starts.push_back(start);
    start += j < 0 ? 1 : std::max(1, j - seen[text[start + j] & 255]);
  }
  return starts;
}

constexpr Hash kPrime = (1ULL << 61) - 1, kBase = 0x1d3f5a7c9e2b4861;
inline Hash reduced(Hash value) { return value >= kPrime ? value - kPrime : value; }
inline Hash times(Hash one, Hash other) {
  const __uint128_t product = static_cast<__uint128_t>(one) * other;
  return reduced(static_cast<Hash>(product >> 61) + (static_cast<Hash>(product) & kPrime));
}

struct Hashes {
  explicit Hashes(Text word) : sums(word.size() + 1), powers(word.size() + 1, 1) {
    for (int i = 0; i < count_of(word); ++i) {
      sums[i + 1] = reduced(times(sums[i], kBase) + word[i]);
      powers[i + 1] = times(powers[i], kBase);
    }
  }
  Hash hash(int start, int stop) const {
    return reduced(sums[stop] + kPrime - times(sums[start], powers[stop - start]));
  }
  std::vector<Hash> sums, powers;
};

inline Ints rabin_karp(Text text, Text pattern) {
  const Hashes wanted(pattern);
  Ints starts;
  Hash window = 0;
  for (int i = 0, m = count_of(pattern); i < count_of(text); ++i) {
    window = reduced(times(window, kBase) + text[i]);
    if (i >= m) window = reduced(window + kPrime - times(text[i - m], wanted.powers[m]));
    if (i + 1 >= m && window == wanted.sums[m]) starts.push_back(i + 1 - m);
  }
  return starts;
}

inline Ints aho_corasick(Text text, const std::vector<std::string>& patterns) {
  std::vector<std::array<int, 26>> next(1);
  Ints ends;
  for (const std::string& pattern : patterns) {
    int node = 0;
    for (const char letter : pattern) {
      if (!next[node][letter - 'a']) {
        next[node][letter - 'a'] = count_of(next);
        next.emplace_back();
      }
      node = next[node][letter - 'a'];
    }
    ends.push_back(node);
  }
  Ints link(next.size()), visits(next.size()), order{0};
  for (int at = 0; at < count_of(order); ++at) {
    for (int c = 0, node = order[at]; c < 26; ++c) {
      const int fallback = node ? next[link[node]][c] : 0;
      if (next[node][c]) order.push_back(next[node][c]);
      (next[node][c] ? link[next[node][c]] : next[node][c]) = fallback;
    }
  }
  int node = 0;
  for (const char letter : text) ++visits[node = next[node][letter - 'a']];
  for (int at = count_of(order) - 1; at > 0; --at) visits[link[order[at]]] += visits[order[at]];
  for (int& end : ends) end = visits[end];
  return ends;
}

inline Ints manacher(Text word) {
  std::string spaced = "#";
  for (const char letter : word) spaced += {letter, '#'};
  Ints radius(spaced.size());
  for (int i = 0, centre = 0, right = 0; i < count_of(spaced); ++i) {
    int k = i < right ? std::min(right - i, radius[2 * centre - i]) : 0;
    while (i - k > 0 && i + k + 1 < count_of(spaced) && spaced[i - k - 1] == spaced[i + k + 1]) ++k;
    radius[i] = k;
    if (i + k > right) centre = i, right = i + k;
  }
  return {radius.begin() + 1, radius.end() - 1};
}

// The number of states, with a map for each.
inline int suffix_automaton(Text word) {
  std::vector<std::map<char, int>> next(2 * word.size() + 1);
  Ints link(next.size(), -1), length(next.size());
  int count = 1, last = 0;
  for (const char c : word) {
    int p = last;
    length[last = count++] = length[p] + 1;
    for (; p >= 0 && !next[p].count(c); p = link[p]) next[p][c] = last;
    const int q = link[last] = p < 0 ? 0 : next[p][c];
    if (p < 0 || length[q] == length[p] + 1) continue;
    const int clone = count++;
    length[clone] = length[p] + 1, next[clone] = next[q], link[clone] = link[q];
    for (; p >= 0 && next[p][c] == q; p = link[p]) next[p][c] = clone;
    link[q] = link[last] = clone;
  }
  return count;
}

struct Node {
  int val;
  Node *left, *right;
};

inline Ints preorder(const Node* root) {
  Ints values;
  for (std::vector<const Node*> pending{root}; !pending.empty();) {
    const Node* node = pending.back();
    pending.pop_back();
    values.push_back(node ? node->val : INT_MIN);
    if (node) pending.insert(pending.end(), {node->right, node->left});
  }
  return values;
}

}  // namespace typed
