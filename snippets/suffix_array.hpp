// The suffix array by SA-IS, and the LCP array by Kasai's algorithm. The first
// has the starts of the suffixes in sorted order. At each i, the second has the
// length of the common prefix of the suffixes at order[i - 1] and order[i].
//   kmp::suffix_array("banana")  ->  {5, 3, 1, 0, 4, 2}
//   kmp::lcp_array("banana", {5, 3, 1, 0, 4, 2})  ->  {0, 1, 3, 0, 0, 2}
// Needs `<`, and `==` for the LCP. A char is ordered by its unsigned byte.
// Time and memory O(n) for chars. Other letters are sorted first.
// Verified: problems/librarychecker-suffixarray, problems/cses-2105.
#ifndef KMP_SUFFIX_ARRAY_HPP
#define KMP_SUFFIX_ARRAY_HPP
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

// A suffix is S-type if it is less than the next one, and otherwise L-type. Of
// the suffixes with one first letter, the S-type ones sort last, so each letter
// has two buckets. An LMS position is an S-type one after an L-type one.
class SuffixBuckets {
 public:
  // For letters in [0, range).
  SuffixBuckets(const std::vector<int>& word, int range)
      : size_(length_of(word)), bucket_(size_), starts_(2 * range + 1) {
    for (int i = size_ - 1; i >= 0; --i) {
      bool s_type = i + 1 < size_ && 2 * word[i] < bucket_[i + 1];
      bucket_[i] = 2 * word[i] + (s_type ? 1 : 0);
      ++starts_[bucket_[i] + 1];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  }

  bool is_s_type(int i) const { return bucket_[i] % 2 != 0; }
  bool is_lms(int i) const {
    return i > 0 && is_s_type(i) && !is_s_type(i - 1);
  }

  // Whether the LMS substrings that start there are equal.
  bool same_substring(int one, int other) const {
    for (int k = 0; (std::max)(one, other) + k < size_; ++k) {
      if (bucket_[one + k] != bucket_[other + k]) return false;
      if (k > 0 && is_lms(one + k)) return true;
    }
    return false;
  }

  // Induced sorting: each suffix takes its place from the next one, first the
  // L-type and then the S-type. Sorted LMS suffixes sort them all.
  std::vector<int> induce(const std::vector<int>& lms) const {
    std::vector<int> order(size_), front = starts_;
    for (int i : lms) order[front[bucket_[i]]++] = i;
    order[front[bucket_[size_ - 1]]++] = size_ - 1;
    for (int k = 0; k < size_; ++k) {
      int i = order[k] - 1;
      if (i >= 0 && !is_s_type(i)) order[front[bucket_[i]]++] = i;
    }
    std::vector<int> back(starts_.begin() + 1, starts_.end());
    for (int k = size_ - 1; k >= 0; --k) {
      int i = order[k] - 1;
      if (i >= 0 && is_s_type(i)) order[--back[bucket_[i]]] = i;
    }
    return order;
  }

 private:
  int size_;
  std::vector<int> bucket_, starts_;
};

inline std::vector<int> suffix_sort(const std::vector<int>& word, int range) {
  int size = length_of(word);
  if (size == 0) return {};
  const SuffixBuckets buckets(word, range);
  std::vector<int> lms, sorted;
  for (int i = 1; i < size; ++i)
    if (buckets.is_lms(i)) lms.push_back(i);
  // Unsorted LMS positions still sort the LMS substrings. Equal ones get one
  // name. at i / 2, since two LMS positions are never adjacent
  std::vector<int> name(size / 2 + 1);
  int names = 0;
  for (int i : buckets.induce(lms)) {
    if (!buckets.is_lms(i)) continue;
    if (sorted.empty() || !buckets.same_substring(sorted.back(), i)) ++names;
    name[i / 2] = names - 1;
    sorted.push_back(i);
  }
  if (names < length_of(lms)) {  // the word of their names breaks the ties
    std::vector<int> shorter = lms;
    for (int& i : shorter) i = name[i / 2];
    sorted = suffix_sort(shorter, names);
    for (int& k : sorted) k = lms[k];
  }
  return buckets.induce(sorted);
}

// A char's byte, and -1 for a letter of any other type.
template <class Any> int suffix_byte(const Any&) { return -1; }
inline int suffix_byte(char letter) { return (unsigned char)letter; }

template <class Word> std::vector<int> suffix_array(const Word& word) {
  int size = length_of(word);
  std::vector<int> ranks(size);
  if (size == 0 || suffix_byte(word[0]) >= 0) {
    for (int i = 0; i < size; ++i) ranks[i] = suffix_byte(word[i]);
    return suffix_sort(ranks, 256);
  }
  std::vector<int> sorted(size);
  std::iota(sorted.begin(), sorted.end(), 0);
  auto precedes = [&](int one, int other) { return word[one] < word[other]; };
  std::sort(sorted.begin(), sorted.end(), precedes);
  int rank = 0;
  for (int k = 1; k < size; ++k) {
    if (precedes(sorted[k - 1], sorted[k])) ++rank;
    ranks[sorted[k]] = rank;
  }
  return suffix_sort(ranks, rank + 1);
}

template <class Word>
std::vector<int> lcp_array(const Word& word, const std::vector<int>& order) {
  int size = length_of(word);
  std::vector<int> place(size), lengths(size);
  for (int k = 0; k < size; ++k) place[order[k]] = k;
  for (int i = 0, matched = 0; i < size; ++i) {
    if (place[i] == 0) continue;
    int other = order[place[i] - 1];
    while ((std::max)(i, other) + matched < size &&
           word[i + matched] == word[other + matched])
      ++matched;
    lengths[place[i]] = matched;
    // dropping a suffix's first letter loses at most one matched letter
    if (matched > 0) --matched;
  }
  return lengths;
}
}  // namespace kmp
#endif
