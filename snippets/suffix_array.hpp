// The starts of the suffixes in sorted order; and at each i, the length of the
// common prefix of the suffixes at order[i - 1] and order[i], with 0 at 0.
//   kmp::suffix_array("banana")  ->  {5, 3, 1, 0, 4, 2}
//   kmp::lcp_array("banana", {5, 3, 1, 0, 4, 2})  ->  {0, 1, 3, 0, 0, 2}
// Needs `<`, and `==` for the LCP. A char is ordered by its unsigned byte.
// Time and memory O(n) by induced sorting, after sorting any other letters.
// Verified: problems/librarychecker-suffixarray, problems/cses-2105.
#ifndef KMP_SUFFIX_ARRAY_HPP
#define KMP_SUFFIX_ARRAY_HPP
#include <string.h>
#include <algorithm>
#include <numeric>
#include <type_traits>
#include <vector>

namespace kmp {
template <class Seq> int suffix_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int suffix_len(Ch* seq) { return (int)strlen(seq); }

// For letters in [0, range). A suffix rises if it is less than the next, and
// a valley is one that rises after one that does not.
inline std::vector<int> suffix_sort(std::vector<int> word, int range) {
  int size = suffix_len(word);
  std::vector<int> order(size), bounds(2 * range + 1), valleys;
  if (size == 0) return order;
  for (int i = size - 1, after = -1; i >= 0; --i) {
    // a letter doubles, and its low bit says whether its suffix rises
    after = word[i] = 2 * word[i] + (2 * word[i] < after);
    ++bounds[after + 1];
  }
  std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
  auto is_valley = [&](int i) { return i > 0 && word[i] & ~word[i - 1] & 1; };
  for (int i = 1; i < size; ++i)
    if (is_valley(i)) valleys.push_back(i);
  // The order of the valleys gives that of the others, left and then right.
  auto induce = [&](const std::vector<int>& seeds) {
    std::fill(order.begin(), order.end(), 0);
    std::vector<int> slots = bounds;
    for (int i : seeds) order[slots[word[i]]++] = i;
    order[slots[word.back()]++] = size - 1;
    for (int i : order)
      if (i-- > 0 && !(word[i] & 1)) order[slots[word[i]]++] = i;
    slots = bounds;
    for (int k = size - 1; k >= 0; --k) {
      int i = order[k] - 1;
      if (i >= 0 && word[i] & 1) order[--slots[word[i] + 1]] = i;
    }
  };
  induce(valleys);
  // Now the pieces between valleys are sorted. Their ranks are a shorter word.
  std::vector<int> names(size / 2 + 1), sorted, shorter;
  int name = -1;
  for (int i : order) {
    if (!is_valley(i)) continue;
    bool same = name >= 0;
    for (int k = 0; same; ++k) {
      int other = sorted.back();
      same = std::max(i, other) + k < size && word[i + k] == word[other + k];
      if (same && k > 0 && is_valley(i + k)) break;
    }
    name += !same;
    names[i / 2] = name;
    sorted.push_back(i);
  }
  if (name + 1 < suffix_len(valleys)) {  // there are ties to break
    for (int i : valleys) shorter.push_back(names[i / 2]);
    sorted = suffix_sort(shorter, name + 1);
    for (int& k : sorted) k = valleys[k];
  }
  induce(sorted);
  return order;
}

template <class Any> int suffix_byte(const Any&) { return -1; }
inline int suffix_byte(char letter) { return letter & 255; }

template <class Word> std::vector<int> suffix_array(const Word& word) {
  int size = suffix_len(word), rank = 255;
  std::vector<int> ranks(size);
  for (int i = 0; i < size; ++i) ranks[i] = suffix_byte(word[i]);
  if (size && ranks[0] < 0) {
    std::vector<int> sorted(size);
    std::iota(sorted.begin(), sorted.end(), 0);
    auto less = [&](int one, int other) { return word[one] < word[other]; };
    std::sort(sorted.begin(), sorted.end(), less);
    rank = 0;
    for (int k = 0; k < size; ++k) {
      rank += k > 0 && less(sorted[k - 1], sorted[k]);
      ranks[sorted[k]] = rank;
    }
  }
  return suffix_sort(std::move(ranks), rank + 1);
}

template <class Word>
std::vector<int> lcp_array(const Word& word, const std::vector<int>& order) {
  int size = suffix_len(word);
  std::vector<int> place(size), lengths(size);
  for (int k = 0; k < size; ++k) place[order[k]] = k;
  for (int i = 0, matched = 0; i < size; ++i) {
    // dropping a suffix's first letter loses at most one matched letter
    int other = place[i] ? order[place[i] - 1] : size;
    while (std::max(i, other) + matched < size &&
           word[i + matched] == word[other + matched])
      ++matched;
    lengths[place[i]] = matched;
    if (matched) --matched;
  }
  return lengths;
}
}  // namespace kmp
#endif
