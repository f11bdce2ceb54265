// A pattern that reads texts one element at a time, and keeps none of them.
//   kmp::Matcher<char> matcher("ab");
//   matcher.feed('a')  ->  false
//   const auto saved = matcher.state();
//   matcher.feed('b')  ->  true
//   matcher.match_start()  ->  0
//   matcher.restore(saved);
//   matcher.feed('a')  ->  false
// Memory O(m). feed is O(1) amortised, and O(log m) at worst after a restore.
// An empty pattern is always at_match(), also before the first feed.
// Verified: problems/cses-1753, problems/hdu-1711, problems/leetcode-214,
// problems/leetcode-686, problems/luogu-p4824.
#ifndef KMP_MATCHER_HPP
#define KMP_MATCHER_HPP
#include <string.h>
#include <type_traits>
#include <vector>

namespace kmp {
template <class Seq> int stream_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int stream_len(Ch* seq) { return (int)strlen(seq); }

template <class Element> class Matcher {
  // integers are never narrowed
  using Letter = typename std::conditional<std::is_integral<Element>{} &&
                                               sizeof(Element) < 8,
                                           long long, Element>::type;

 public:
  struct State {
    long long fed;  // elements since the start of the text
    int matched;    // pattern[0, matched) ends at the last of them
  };

  template <class Pattern>
  explicit Matcher(const Pattern& pattern)
      : bytes_(sizeof pattern[0] == 1),
        size_(stream_len(pattern)),
        table_(size_ + 1) {
    for (int i = 0; i < size_; ++i) pattern_.push_back(key(Letter(pattern[i])));
    // nextval, which bounds a single feed, and an entry for after a match
    for (int i = 2, matched = 0; i <= size_; ++i) {
      matched = extend(matched, pattern_[i - 1]);
      bool repeats = i < size_ && pattern_[i] == pattern_[matched];
      table_[i] = repeats ? table_[matched] : matched;
    }
  }

  bool feed(const Letter& letter) {  // whether a match ends here
    now_.matched =
        extend(at_match() ? table_[size_] : now_.matched, key(letter));
    ++now_.fed;
    return at_match();
  }
  bool at_match() const { return now_.matched == size_; }
  long long match_start() const { return at_match() ? now_.fed - size_ : -1; }
  State state() const { return now_; }
  void restore(State saved) { now_ = saved; }  // of the same pattern
  void reset() { now_ = {}; }                  // for the next text

 private:
  int extend(int matched, const Letter& letter) const {
    while (matched && !(letter == pattern_[matched])) matched = table_[matched];
    if (matched || (size_ && letter == pattern_[0])) ++matched;
    return matched;
  }
  // against bytes, a signed char equals its unsigned self
  long long key(long long value) {
    return bytes_ && value >> 7 == -1 ? value + 256 : value;
  }
  template <class Any> const Any& key(const Any& value) { return value; }

  bool bytes_;
  int size_;
  std::vector<int> table_;
  std::vector<Letter> pattern_;
  State now_{};
};
}  // namespace kmp
#endif
