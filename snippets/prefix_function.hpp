// The prefix function, also called the failure function or pi: entry i is the
// length of the longest border of word[0..i]. Time O(n).
//   kmp::prefix_function("abacaba")  ->  {0, 0, 1, 0, 1, 2, 3}
// PrefixFunction keeps it for a word that grows and shrinks at its end.
//   kmp::PrefixFunction<> online("aab");
//   online.push('a')  ->  1
//   online.pop();
//   online.table  ->  {0, 1, 0}
// A push takes O(log n) at worst, whatever was popped before, and memory is
// O(n) for any alphabet. A letter that Element cannot hold throws
// std::invalid_argument. Do not pop an empty word.
// Verified: problems/codeforces-1721e, problems/cses-1732.
#ifndef KMP_PREFIX_FUNCTION_HPP
#define KMP_PREFIX_FUNCTION_HPP
#include <string.h>
#include <functional>
#include <stdexcept>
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

template <class Word> std::vector<int> prefix_function(const Word& word) {
  int size = length_of(word);
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    // word[0, matched) is the longest border of word[0, i)
    while (matched > 0 && !(word[i] == word[matched]))
      matched = table[matched - 1];
    if (word[i] == word[matched]) ++matched;
    table[i] = matched;
  }
  return table;
}

template <class Element = char> struct PrefixFunction {
  std::vector<Element> word;
  std::vector<int> table;

  PrefixFunction() = default;
  template <class Word> explicit PrefixFunction(const Word& start) {
    int size = length_of(start);
    for (int i = 0; i < size; ++i) push(start[i]);
  }

  template <class Any> int push(const Any& given) {  // returns the new entry
    if (!fits(given))
      throw std::invalid_argument("kmp::PrefixFunction: name a wider Element");
    const Element letter(given);
    int matched = table.empty() ? -1 : table.back();
    bool extends = matched >= 0 && word[matched] == letter;
    strong_.push_back(extends ? strong_[matched] : matched);
    while (matched >= 0 && !(word[matched] == letter))
      matched = strong_[matched];
    word.push_back(letter);
    table.push_back(matched + 1);
    return matched + 1;
  }

  void pop() {
    word.pop_back();
    table.pop_back();
    strong_.pop_back();
  }

 private:
  template <class Any> static bool fits(const Any& letter) {
    std::equal_to<typename std::common_type<Element, Any>::type> are_equal;
    return are_equal(Element(letter), letter);
  }

  // Knuth's strong failure function (nextval): at i, the longest border k of
  // word[0, i) with word[k] != word[i], or -1. Its chains have O(log n) steps.
  std::vector<int> strong_;
};

#ifdef __cpp_deduction_guides
template <class Word>
PrefixFunction(const Word& word)
    -> PrefixFunction<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
