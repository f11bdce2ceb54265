// The first index at which the smallest rotation of `word` starts.
//
//   kmp::min_rotation("abca")  ->  3
//   kmp::min_rotation("baba")  ->  1
//
// Needs an order: `<`. A char is ordered as in std::string, by its unsigned byte.
// Time O(n), extra memory O(1). An empty word gives 0.
// Verified: problems/cses-1110.
#ifndef KMP_MIN_ROTATION_HPP
#define KMP_MIN_ROTATION_HPP
#include <cstring>

namespace kmp {
#ifndef KMP_DETAIL_LENGTH  // the same in every snippet
#define KMP_DETAIL_LENGTH
namespace detail {
template <class Sequence>
auto length(const Sequence& items) -> decltype(static_cast<int>(items.size())) {
  return static_cast<int>(items.size());
}
inline int length(const char* items) { return static_cast<int>(std::strlen(items)); }
}  // namespace detail
#endif

namespace detail {
template <class Element>
bool sorts_before(const Element& one, const Element& other) {
  return one < other;
}
inline bool sorts_before(char one, char other) {
  return static_cast<unsigned char>(one) < static_cast<unsigned char>(other);
}
}  // namespace detail

template <class Word>
int min_rotation(const Word& word) {
  const long long size = detail::length(word);
  long long best = 0, rival = 1, matched = 0;
  while (rival < size && matched < size) {
    // every start before rival, except best, has lost; those two agree on `matched` elements
    const auto& ours = word[best + matched - (best + matched < size ? 0 : size)];
    const auto& theirs = word[rival + matched - (rival + matched < size ? 0 : size)];
    if (detail::sorts_before(ours, theirs)) {
      rival += matched + 1;
      matched = 0;
    } else if (detail::sorts_before(theirs, ours)) {
      best = best + matched < rival ? rival : best + matched + 1;
      rival = best + 1;
      matched = 0;
    } else {
      ++matched;
    }
  }
  return static_cast<int>(best);
}

}  // namespace kmp
#endif
