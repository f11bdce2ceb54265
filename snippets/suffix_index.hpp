// A suffix array by prefix doubling (Manber and Myers), with Kasai's LCP array
// in a sparse table. `order` has the starts of the suffixes in sorted order,
// and `rank` has each start's place in it.
//   const kmp::SuffixIndex<> index("banana");
//   index.order  ->  {5, 3, 1, 0, 4, 2}
//   index.lcp(1, 3)  ->  3
//   index.compare(1, 4, 3, 5)  ->  1
//   index.range("an")  ->  {1, 3}
// Needs `<` and `==`. A char is taken as its unsigned byte. A letter of the
// word that Element cannot hold throws std::invalid_argument.
// Time and memory O(n log n) to build; it is faster if you give it the result
// of kmp::suffix_array. lcp and compare take O(1), and range O(m log n).
// Verified: problems/cses-2104, problems/librarychecker-zalgorithm.
#ifndef KMP_SUFFIX_INDEX_HPP
#define KMP_SUFFIX_INDEX_HPP
#include <string.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <utility>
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

template <class Element = char> struct SuffixIndex {
  std::vector<int> order, rank;

  SuffixIndex() = default;
  template <class Word> explicit SuffixIndex(const Word& word) {
    keep(word);
    sort_suffixes();
    build_minima();
  }
  template <class Word>
  SuffixIndex(const Word& word, const std::vector<int>& sorted)
      : order(sorted), rank(sorted.size()) {
    keep(word);
    for (int k = 0; k < size_; ++k) rank[order[k]] = k;
    build_minima();
  }

  // The length of the longest common prefix of the suffixes at i and j in 0..n.
  int lcp(int i, int j) const {
    if (i == j || i == size_ || j == size_) return size_ - (std::max)(i, j);
    int low = (std::min)(rank[i], rank[j]), high = (std::max)(rank[i], rank[j]);
    int level = std::ilogb(high - low);
    return (std::min)(minima_[level][low], minima_[level][high - (1 << level)]);
  }

  // -1, 0 or 1 as word[a, b) is less than, equal to or greater than word[c, d).
  int compare(int a, int b, int c, int d) const {
    int one = b - a, other = d - c;
    if (lcp(a, c) < (std::min)(one, other)) return rank[a] < rank[c] ? -1 : 1;
    return one < other ? -1 : one > other ? 1 : 0;
  }

  // The suffixes that start with `pattern` are order[first, second).
  template <class Word> std::pair<int, int> range(const Word& pattern) const {
    int size = length_of(pattern);
    auto sign = [&](int start) -> int {
      for (int k = 0; k < size; ++k) {
        if (start + k == size_ || at(start + k) < key(pattern[k])) return -1;
        if (key(pattern[k]) < at(start + k)) return 1;
      }
      return 0;
    };
    auto first = std::partition_point(order.begin(), order.end(),
                                      [&](int i) { return sign(i) < 0; });
    auto second = std::partition_point(first, order.end(),
                                       [&](int i) { return sign(i) == 0; });
    return {(int)(first - order.begin()), (int)(second - order.begin())};
  }

 private:
  template <class Any> static Any key(const Any& letter) { return letter; }
  static unsigned char key(char letter) { return (unsigned char)letter; }
  using Key = decltype(key(std::declval<Element>()));
  Key at(int i) const { return word_[i]; }

  template <class Word> void keep(const Word& word) {
    size_ = length_of(word);
    for (int i = 0; i < size_; ++i) {
      word_.push_back(Key(key(word[i])));
      if (!(at(i) == key(word[i])))
        throw std::invalid_argument("kmp::SuffixIndex: name a wider Element");
    }
  }

  // While suffixes are tied, their rank is the first place of their group.
  void sort_suffixes() {
    std::map<Key, std::vector<int>> groups;
    for (int i = 0; i < size_; ++i) groups[at(i)].push_back(i);
    rank.resize(size_);
    for (const auto& group : groups) {
      for (int i : group.second) rank[i] = (int)order.size();
      order.insert(order.end(), group.second.begin(), group.second.end());
    }
    for (int half = 1, ties = 1; half < size_ && ties > 0; half *= 2) {
      // They are sorted by `half` letters. Take them in the order of their
      // second halves, and put each in the next free place of its group.
      std::vector<int> sorted = order, old = rank, place(size_);
      std::iota(place.begin(), place.end(), 0);
      for (int i = size_ - half; i < size_; ++i) order[place[old[i]]++] = i;
      for (int i : sorted)
        if (i >= half) order[place[old[i - half]]++] = i - half;
      auto halves = [&](int i) {
        return std::make_pair(old[i], i + half < size_ ? old[i + half] : -1);
      };
      ties = 0;
      for (int k = 1; k < size_; ++k) {
        bool tied = halves(order[k - 1]) == halves(order[k]);
        rank[order[k]] = tied ? rank[order[k - 1]] : k;
        if (tied) ++ties;
      }
    }
  }

  void build_minima() {
    minima_.emplace_back(size_);
    for (int i = 0, matched = 0; i < size_; ++i) {
      if (rank[i] == 0) continue;
      int j = order[rank[i] - 1];
      while ((std::max)(i, j) + matched < size_ &&
             at(i + matched) == at(j + matched))
        ++matched;
      minima_[0][rank[i] - 1] = matched;
      // dropping a suffix's first letter loses at most one matched letter
      if (matched > 0) --matched;
    }
    for (int half = 1; 2 * half < size_; half *= 2) {
      std::vector<int> row(size_ - 2 * half);
      for (int k = 0; k < size_ - 2 * half; ++k)
        row[k] = (std::min)(minima_.back()[k], minima_.back()[k + half]);
      minima_.push_back(std::move(row));
    }
  }

  int size_ = 0;
  std::vector<Key> word_;
  // [level][k] is the LCP of the suffixes at order[k] and order[k + 2^level]
  std::vector<std::vector<int>> minima_;
};
}  // namespace kmp
#endif
