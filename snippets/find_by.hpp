// KMP for your own idea of a match. Given that seq[i - k, i) matches
// pattern[0, k), `extends(seq, i, k)` says whether one more letter does. It is
// called with the text and with the pattern itself as `seq`. Matching must be
// an equivalence, and where two pieces match, so must their parts at the same
// places. A wildcard or "differs by at most 1" is not transitive, and fails.
//   const std::string text = "aBab", pattern = "ab";
//   const auto in_either_case = [&](const std::string& seq, int i, int k) {
//     return (seq[i] | ' ') == pattern[k];
//   };
//   kmp::find_by(text, pattern, in_either_case)  ->  {0, 2}
// Order-preserving matching: the letters must be in the same order by `<`. This
// takes O(m log m) more.
//   kmp::find_same_shape("19470", "285")  ->  {0}
//   kmp::find_same_shape("5577", "22")  ->  {0, 2}
// Time O(n + m) calls, memory O(m). An empty pattern matches at 0..n.
// Verified: problems/same-shape.
#ifndef KMP_FIND_BY_HPP
#define KMP_FIND_BY_HPP
#include <string.h>
#include <iterator>
#include <set>
#include <string>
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

template <class Text, class Pattern, class Extends>
std::vector<int> find_by(const Text& text, const Pattern& pattern,
                         Extends extends) {
  int text_size = length_of(text), size = length_of(pattern);
  std::vector<int> table(size), starts;
  if (size == 0) {
    for (int i = 0; i <= text_size; ++i) starts.push_back(i);
    return starts;
  }
  for (int i = 1, matched = 0; i < size; ++i) {
    while (matched > 0 && !extends(pattern, i, matched))
      matched = table[matched - 1];
    if (extends(pattern, i, matched)) ++matched;
    table[i] = matched;
  }
  for (int i = 0, matched = 0; i < text_size; ++i) {
    // text[i - matched, i) matches pattern[0, matched)
    while (matched > 0 && !extends(text, i, matched))
      matched = table[matched - 1];
    if (extends(text, i, matched)) ++matched;
    if (matched == size) {
      starts.push_back(i + 1 - size);
      matched = table[size - 1];
    }
  }
  return starts;
}

// A letter keeps the shape if it falls between the right two earlier ones.
struct SameShape {
  // At k, where pattern[0, k) has the nearest letter that is at most
  // pattern[k], and the nearest that is at least that; or -1.
  std::vector<int> below, above;

  template <class Seq> bool operator()(const Seq& seq, int i, int k) const {
    int low = i - k + below[k], high = i - k + above[k];
    bool over_low = below[k] < 0 || seq[low] < seq[i];
    bool under_high = above[k] < 0 || seq[i] < seq[high];
    bool is_tie = below[k] >= 0 && low == high;
    return is_tie ? !over_low && !under_high : over_low && under_high;
  }
};

template <class Text, class Pattern>
std::vector<int> find_same_shape(const Text& text, const Pattern& pattern) {
  auto precedes = [&](int one, int other) {
    return pattern[one] < pattern[other];
  };
  std::set<int, decltype(precedes)> seen(precedes);
  SameShape shape;
  for (int k = 0; k < length_of(pattern); ++k) {
    auto at_least = seen.lower_bound(k), over = seen.upper_bound(k);
    shape.below.push_back(over == seen.begin() ? -1 : *std::prev(over));
    shape.above.push_back(at_least == seen.end() ? -1 : *at_least);
    seen.insert(k);
  }
  return kmp::find_by(text, pattern, shape);
}
}  // namespace kmp
#endif
