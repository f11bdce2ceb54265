// The automaton of all substrings, built a letter at a time. A state stands for
// the substrings that end at the same places: those longer than its link's
// length, up to its own. State 0 is the empty one, and has the link -1.
//   kmp::SuffixAutomaton<> automaton("ab");
//   automaton.extend('b');
//   automaton.states[automaton.last].length  ->  3
//   automaton.step(automaton.step(0, 'b'), 'a')  ->  -1
//   automaton.distinct  ->  5
// Needs `<`. Time O(n log s) over s letters, and at most 2n + 1 states. A
// letter that Element cannot hold throws std::invalid_argument from extend.
// Verified: problems/cses-2105.
#ifndef KMP_SUFFIX_AUTOMATON_HPP
#define KMP_SUFFIX_AUTOMATON_HPP
#include <string.h>
#include <functional>
#include <map>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace kmp {
template <class Seq> int online_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int online_len(Ch* seq) { return (int)strlen(seq); }

template <class Element = char> struct SuffixAutomaton {
  struct State {
    int length, link;
    int first_stop;  // where its substrings first end, as the index after them
    std::map<Element, int> moves;
  };
  std::vector<State> states{{0, -1, 0, {}}};
  int last = 0;            // the state of the whole text
  long long distinct = 0;  // non-empty substrings

  SuffixAutomaton() = default;
  template <class Word> explicit SuffixAutomaton(const Word& word) {
    int size = online_len(word);
    states.reserve(2 * size + 1);
    for (int i = 0; i < size; ++i) extend(word[i]);
  }

  // The state after `letter`, or -1 if that makes no substring.
  template <class Any> int step(int state, const Any& letter) const {
    if (state < 0 || !fits(letter)) return -1;
    auto move = states[state].moves.find(Element(letter));
    return move == states[state].moves.end() ? -1 : move->second;
  }

  template <class Any> void extend(const Any& given) {
    if (!fits(given))
      throw std::invalid_argument("kmp::SuffixAutomaton: name a wider Element");
    const Element letter(given);
    int state = last, size = states[last].length + 1;
    last = online_len(states);
    states.push_back({size, 0, size, {}});
    // the suffixes that were never followed by this letter lead to the new
    // state
    while (state >= 0 && states[state].moves.emplace(letter, last).second)
      state = states[state].link;
    int kept = state < 0 ? 0 : states[state].length + 1;
    distinct += size - kept;
    if (state < 0) return;
    int old = states[state].moves[letter];
    states[last].link = old;
    if (states[old].length == kept) return;
    // only the shorter substrings of `old` end here too, so they split off
    int split = online_len(states);
    states.push_back(states[old]);
    states[split].length = kept;
    states[old].link = states[last].link = split;
    for (; state >= 0 && states[state].moves[letter] == old;
         state = states[state].link)
      states[state].moves[letter] = split;
  }

 private:
  template <class Any> static bool fits(const Any& letter) {
    std::less<typename std::common_type<Element, Any>::type> less;
    return !less(Element(letter), letter) && !less(letter, Element(letter));
  }
};
}  // namespace kmp
#endif
