// A suffix array by prefix doubling (Manber and Myers), with Kasai's LCP array
// in a sparse table. `order` has the starts of the suffixes in sorted order,
// and `rank` has each start's place in it.
//   const kmp::SuffixIndex<> index("banana");
//   index.order  ->  {5, 3, 1, 0, 4, 2}
//   index.lcp(1, 3)  ->  3
//   index.compare(1, 4, 3, 5)  ->  1
//   index.range("an")  ->  {1, 3}
//   index.range(2, 4)  ->  {4, 6}
//   index.lcp_array()  ->  {0, 1, 3, 0, 0, 2}
// Needs `<` and `==`. A char is taken as its unsigned byte. A letter of the
// word that Element cannot hold throws std::invalid_argument.
// Time and memory O(n log n) to build, and O(1) for lcp and compare. The build
// is faster if you give it the result of kmp::suffix_array. range takes
// O(m log n) for a pattern, and O(log n) for word[start, stop).
// Verified: problems/cses-2104, problems/librarychecker-zalgorithm.
#ifndef KMP_SUFFIX_INDEX_HPP
#define KMP_SUFFIX_INDEX_HPP
#include <string.h>
#include <algorithm>
#include <cmath>
#include <functional>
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
  // From a suffix array that is already sorted.
  template <class Word>
  SuffixIndex(const Word& word, const std::vector<int>& sorted)
      : order(sorted) {
    keep(word);
    rank.resize(size_);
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

  // At k, the LCP of the suffixes at order[k - 1] and order[k].
  std::vector<int> lcp_array() const {
    std::vector<int> lengths(size_);
    for (int k = 1; k < size_; ++k) lengths[k] = minima_[0][k - 1];
    return lengths;
  }

  // The suffixes that start with `pattern` are order[first, second).
  template <class Word> std::pair<int, int> range(const Word& pattern) const {
    int size = length_of(pattern);
    return range_by([&](int i) -> int {
      int common = (std::min)(size, size_ - i);
      for (int k = 0; k < common; ++k) {
        if (precedes(letter_at(i + k), key_of(pattern[k]))) return -1;
        if (precedes(key_of(pattern[k]), letter_at(i + k))) return 1;
      }
      return common < size ? -1 : 0;
    });
  }
  std::pair<int, int> range(int start, int stop) const {
    return range_by([&](int i) {
      return compare(i, (std::min)(size_, i + stop - start), start, stop);
    });
  }

 private:
  template <class Any> static Any key_of(const Any& letter) { return letter; }
  static unsigned char key_of(char letter) { return (unsigned char)letter; }
  using Key = decltype(key_of(std::declval<Element>()));
  Key letter_at(int i) const { return word_[i]; }

  // As `<`, but a negative number is also less than any unsigned one.
  template <class One, class Other>
  static bool precedes(const One& one, const Other& other) {
    bool below_zero = is_negative(one, std::is_signed<One>());
    if (below_zero != is_negative(other, std::is_signed<Other>()))
      return below_zero;
    return std::less<typename std::common_type<One, Other>::type>()(one, other);
  }
  template <class Any> static bool is_negative(Any number, std::true_type) {
    return number < 0;
  }
  template <class Any> static bool is_negative(const Any&, std::false_type) {
    return false;
  }

  // The places of the suffixes for which `compared` gives 0.
  template <class Compare>
  std::pair<int, int> range_by(Compare compared) const {
    auto first = std::partition_point(order.begin(), order.end(),
                                      [&](int i) { return compared(i) < 0; });
    auto second = std::partition_point(first, order.end(),
                                       [&](int i) { return compared(i) == 0; });
    return {(int)(first - order.begin()), (int)(second - order.begin())};
  }

  template <class Any> static bool fits(const Any& letter) {
    return !precedes(Key(letter), letter) && !precedes(letter, Key(letter));
  }

  template <class Word> void keep(const Word& word) {
    size_ = length_of(word);
    for (int i = 0; i < size_; ++i) {
      if (!fits(key_of(word[i])))
        throw std::invalid_argument("kmp::SuffixIndex: name a wider Element");
      word_.push_back(Key(key_of(word[i])));
    }
  }

  template <class Word> void sort_by_letter(const Word& word) {
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](int i, int j) { return word[i] < word[j]; });
  }
  void sort_by_letter(
      const std::vector<unsigned char>& word) {  // counting sort
    std::vector<int> stops(256);
    for (unsigned char letter : word) ++stops[letter];
    std::partial_sum(stops.begin(), stops.end(), stops.begin());
    for (int i = size_ - 1; i >= 0; --i) order[--stops[word[i]]] = i;
  }

  // While suffixes are tied, their rank is the first place of their group.
  void sort_suffixes() {
    order.resize(size_);
    rank.resize(size_);
    sort_by_letter(word_);
    for (int k = 1; k < size_; ++k) {
      bool tied = word_[order[k - 1]] == word_[order[k]];
      rank[order[k]] = tied ? rank[order[k - 1]] : k;
    }
    std::vector<int> sorted(size_), old(size_), place(size_);
    for (int half = 1, ties = 1; half < size_ && ties > 0; half *= 2) {
      // They are sorted by `half` letters. Take them in the order of their
      // second halves, and put each in the next free place of its group.
      sorted.swap(order);
      old.swap(rank);
      std::iota(place.begin(), place.end(), 0);
      for (int i = size_ - half; i < size_; ++i) order[place[old[i]]++] = i;
      for (int i : sorted)
        if (i >= half) order[place[old[i - half]]++] = i - half;
      ties = 0;
      std::pair<int, int> before(-1, -1);
      for (int k = 0, group = 0; k < size_; ++k) {
        int i = order[k];
        std::pair<int, int> halves(old[i],
                                   i + half < size_ ? old[i + half] : -1);
        if (halves == before)
          ++ties;
        else
          group = k;
        rank[i] = group;
        before = halves;
      }
    }
  }

  void build_minima() {
    minima_.emplace_back(size_);
    for (int i = 0, matched = 0; i < size_; ++i) {
      if (rank[i] == 0) continue;
      int j = order[rank[i] - 1];
      while ((std::max)(i, j) + matched < size_ &&
             word_[i + matched] == word_[j + matched])
        ++matched;
      minima_[0][rank[i] - 1] = matched;
      // dropping a suffix's first letter loses at most one matched letter
      if (matched > 0) --matched;
    }
    for (int half = 1; 2 * half < size_; half *= 2) {
      std::vector<int> minima(size_ - 2 * half);
      for (int k = 0; k < size_ - 2 * half; ++k)
        minima[k] = (std::min)(minima_.back()[k], minima_.back()[k + half]);
      minima_.push_back(std::move(minima));
    }
  }

  int size_ = 0;
  std::vector<Key> word_;
  // [level][k] is the LCP of the suffixes at order[k] and order[k + 2^level]
  std::vector<std::vector<int>> minima_;
};

#ifdef __cpp_deduction_guides
template <class Word>
SuffixIndex(const Word& word) -> SuffixIndex<std::decay_t<decltype(word[0])>>;
template <class Word>
SuffixIndex(const Word& word, const std::vector<int>&)
    -> SuffixIndex<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
