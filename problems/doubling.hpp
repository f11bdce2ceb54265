// Sorts suffixes by their first 1, 2, 4, ... letters, which shares no idea with SA-IS or with the
// suffix automaton.
#pragma once
#include <bits/stdc++.h>

inline std::vector<int> sorted_suffixes(const std::string& word) {
  const int size = static_cast<int>(word.size());
  std::vector<int> order(size), rank(word.begin(), word.end()), other(size);
  std::iota(order.begin(), order.end(), 0);
  for (int half = 0; half < size; half = std::max(1, 2 * half)) {
    const auto key = [&](int start, int offset) {
      return start + offset < size ? rank[start + offset] : 0;
    };
    for (const int offset : {half, 0}) {  // a stable counting sort by each half
      std::vector<int> slots(size + 258);
      for (const int start : order) ++slots[key(start, offset) + 1];
      std::partial_sum(slots.begin(), slots.end(), slots.begin());
      for (const int start : order) other[slots[key(start, offset)]++] = start;
      order.swap(other);
    }
    for (int k = 0, count = 0; k < size; ++k) {
      count += k == 0 || rank[order[k]] != rank[order[k - 1]] ||
               key(order[k], half) != key(order[k - 1], half);
      other[order[k]] = count;
    }
    rank.swap(other);
    if (rank[order.back()] == size) break;
  }
  return order;
}
