// A pattern, prepared once, that reads texts one element at a time and keeps none of them.
//
//   kmp::Matcher<char> matcher("ab");
//   matcher.feed('a')  ->  false
//   const auto saved = matcher.state();
//   matcher.feed('b')  ->  true
//   matcher.match_start()  ->  0
//   matcher.restore(saved);
//   matcher.feed('a')  ->  false
//
// Memory O(m). feed is O(1) amortised, and O(log m) at worst whatever was restored.
// An empty pattern is always at_match(), also before the first feed.
// Verified: problems/cses-1753, problems/hdu-1711, problems/leetcode-214, problems/leetcode-686,
// problems/luogu-p4824.
#ifndef KMP_MATCHER_HPP
#define KMP_MATCHER_HPP
#include <cstring>
#include <vector>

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

template <class Element>
class Matcher {
 public:
  struct State {
    long long fed;  // elements since the start of the text
    int matched;    // pattern[0, matched) ends at the last of them
  };

  template <class Pattern>
  explicit Matcher(const Pattern& pattern) : size_(detail::length(pattern)), table_(size_ + 1, -1) {
    for (int i = 0; i < size_; ++i) pattern_.push_back(pattern[i]);
    // nextval, which bounds a single feed, and one more entry for after a match
    for (int i = 0, matched = -1; i < size_; ++i) {
      while (matched >= 0 && !(pattern_[i] == pattern_[matched])) matched = table_[matched];
      ++matched;
      const bool repeats = i + 1 < size_ && pattern_[i + 1] == pattern_[matched];
      table_[i + 1] = repeats ? table_[matched] : matched;
    }
  }

  // Whether a match ends at this element.
  bool feed(const Element& element) {
    int matched = at_match() ? table_[size_] : state_.matched;
    while (matched >= 0 && !(element == pattern_[matched])) matched = table_[matched];
    state_ = State{state_.fed + 1, matched + 1};
    return at_match();
  }
  bool at_match() const { return state_.matched == size_; }
  long long match_start() const { return at_match() ? state_.fed - size_ : -1; }

  State state() const { return state_; }
  void restore(State saved) { state_ = saved; }  // saved by a matcher of the same pattern
  void reset() { state_ = State{0, 0}; }         // for the next text

 private:
  int size_;
  std::vector<int> table_;
  std::vector<Element> pattern_;
  State state_{0, 0};
};

}  // namespace kmp
#endif
