// Online KMP: a pattern that reads a text one element at a time, and does not
// store the text.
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

template <class Element> class Matcher {
  // Integers are all held as long long, so that none is narrowed.
  using Letter = typename std::conditional<std::is_integral<Element>::value &&
                                               sizeof(Element) <= 8,
                                           long long, Element>::type;

 public:
  struct State {
    long long fed;  // elements since the start of the text
    int matched;    // pattern[0, matched) ends at the last of them
  };

  template <class Pattern>
  explicit Matcher(const Pattern& pattern)
      : mask_(sizeof(pattern[0]) == 1 ? 255 : -1),
        size_(length_of(pattern)),
        table_(size_ + 1) {
    for (int i = 0; i < size_; ++i)
      pattern_.push_back(key_of(Letter(pattern[i])));
    // The table is nextval, which keeps a single feed short, with 0 for -1.
    for (int i = 2, matched = 0; i <= size_; ++i) {
      matched = extend(matched, pattern_[i - 1]);
      bool repeats = i < size_ && pattern_[i] == pattern_[matched];
      table_[i] = repeats ? table_[matched] : matched;
    }
  }

  bool feed(const Letter& letter) {  // whether a match ends here
    ++now_.fed;
    int matched = now_.matched;
    if (matched == size_) {
      if (size_ == 0) return true;
      matched = table_[size_];
    }
    now_.matched = extend(matched, key_of(letter));
    return at_match();
  }
  bool at_match() const { return now_.matched == size_; }
  long long match_start() const { return at_match() ? now_.fed - size_ : -1; }
  State state() const { return now_; }
  void restore(State saved) { now_ = saved; }  // of the same pattern
  void reset() { now_ = {0, 0}; }              // for the next text

 private:
  int extend(int matched, const Letter& letter) const {
    while (!(letter == pattern_[matched])) {
      if (matched == 0) return 0;
      matched = table_[matched];
    }
    return matched + 1;
  }

  // In a pattern of bytes, a negative char is the same as its unsigned byte.
  long long key_of(long long value) const {
    return value >= -128 && value < 256 ? value & mask_ : value;
  }
  template <class Any> const Any& key_of(const Any& value) const {
    return value;
  }

  long long mask_;  // keeps 8 bits for a pattern of bytes, and otherwise all
  int size_;
  std::vector<int> table_;
  std::vector<Letter> pattern_;
  State now_{0, 0};
};

#ifdef __cpp_deduction_guides
template <class Word>
Matcher(const Word& word) -> Matcher<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
