// The length of the longest border of any substring word[start, stop), online
// and with no hashing, from the dictionary of basic factors. A basic factor is
// a substring whose length is a power of two.
//   const kmp::SubstringBorders index("abaababa");
//   index.longest(0, 6)  ->  3
//   index.longest(2, 5)  ->  0
// The substring's shortest period is its length less that border's.
// Needs `<`. Time and memory O(n log n) to build: at most 44 MB for 2e5
// letters. A query takes O(log^2 n). An empty substring gives 0.
// Verified: problems/luogu-p4482.
#ifndef KMP_SUBSTRING_BORDERS_HPP
#define KMP_SUBSTRING_BORDERS_HPP
#include <string.h>
#include <algorithm>
#include <numeric>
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

class SubstringBorders {
 public:
  SubstringBorders() = default;
  template <class Word> explicit SubstringBorders(const Word& word) {
    int size = length_of(word);
    auto precedes = [&](int i, int j) { return word[i] < word[j]; };
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), precedes);
    levels_.emplace_back(order, precedes);
    for (int half = 1; 2 * half < size; half *= 2)
      levels_.push_back(doubled(levels_.back(), half));
  }

  int longest(int start, int stop) const {
    for (int level = length_of(levels_) - 1; level >= 0; --level) {
      int found = longest_with(levels_[level], 1 << level, start, stop);
      if (found > 0) return found;
    }
    return 0;
  }

 private:
  // The factors of one length. Equal ones have the same name, and those with
  // the name k start at order[groups[k], groups[k + 1]), in ascending order.
  struct Factors {
    std::vector<int> order, names, groups;

    template <class Differ>
    Factors(const std::vector<int>& sorted, Differ differ)
        : order(sorted), names(sorted.size()) {
      int size = length_of(order);
      for (int k = 0; k < size; ++k) {
        if (k == 0 || differ(order[k - 1], order[k])) groups.push_back(k);
        names[order[k]] = length_of(groups) - 1;
      }
      groups.push_back(size);
      groups.shrink_to_fit();
    }

    // The place in `order` where the factor at i first occurs from `least` on.
    int place_of(int i, int least) const {
      auto first = order.begin() + groups[names[i]];
      auto last = order.begin() + groups[names[i] + 1];
      return (int)(std::lower_bound(first, last, least) - order.begin());
    }
  };

  static Factors doubled(const Factors& halves, int half) {
    // Take the factors in the order of their second halves, and put each in the
    // next free place of its first half's group. Some places stay free.
    const std::vector<int>& names = halves.names;
    std::vector<int> order(names.size(), -1), place = halves.groups;
    for (int i : halves.order)
      if (i >= half) order[place[names[i - half]]++] = i - half;
    order.erase(std::remove(order.begin(), order.end(), -1), order.end());
    return Factors(order, [&](int i, int j) {
      return names[i] != names[j] || names[i + half] != names[j + half];
    });
  }

  // The longest border with a length in [width, 2 * width), or 0.
  static int longest_with(const Factors& factors, int width, int start,
                          int stop) {
    if (width >= stop - start) return 0;
    int most = width + (std::min)(width, stop - start - width) - 1;
    int ending = stop - width, best = 0;
    auto consider = [&](int size) {
      if (size >= width && size <= most &&
          factors.names[start] == factors.names[stop - size] &&
          factors.names[ending] == factors.names[start + size - width])
        best = (std::max)(best, size);
    };
    // The lengths at which the first factor fits are an arithmetic progression,
    // and so are those for the last one. If both have over two terms, they have
    // the same step. So a longest common term is among the two longest of one.
    int first = factors.place_of(start, stop - most);
    int last = factors.place_of(ending, start + most - width + 1) - 1;
    for (int k = 0; k < 2; ++k) {
      if (first + k < length_of(factors.order))
        consider(stop - factors.order[first + k]);
      if (last - k >= 0) consider(factors.order[last - k] + width - start);
    }
    return best;
  }

  std::vector<Factors> levels_;  // at k, those of length 2^k
};
}  // namespace kmp
#endif
