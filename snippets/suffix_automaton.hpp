// The suffix automaton (Blumer et al.), built a letter at a time. A state is a
// class of substrings with the same end positions: those longer than its suffix
// link's length, up to its own. State 0 is the empty word, and has the link -1.
//   kmp::SuffixAutomaton<> automaton("ab");
//   automaton.extend('b');
//   automaton.states[automaton.last].length  ->  3
//   automaton.step(automaton.step(0, 'b'), 'a')  ->  -1
//   automaton.distinct  ->  5
//   automaton.count("b")  ->  2
//   automaton.count("ba")  ->  0
//   automaton.occurrences()[automaton.last]  ->  1
//   automaton.match_lengths("bbab")  ->  {1, 2, 1, 2}
//   automaton.match_states("ba")[1] == automaton.find("a")  ->  true
// add starts another word, as setting `last = 0` does. In this generalised
// automaton, the substrings and their occurrences are those of all the words.
//   automaton.add("bb");
//   automaton.count("b")  ->  4
// Needs `<`. Time O(n log s) over s letters, and at most 2n + 1 states. Letters
// are taken by value: a char -1 is not the byte 255. One that Element cannot
// hold throws std::invalid_argument from extend.
// With kLetters, `moves` is a row for that many letters from kFirst, with 0 for
// no move. That is faster, and any other letter throws too.
//   kmp::SuffixAutomaton<char, 26>("abb").distinct  ->  5
// Verified: problems/cses-2104, problems/cses-2105, problems/cses-2109,
// problems/leetcode-28.
#ifndef KMP_SUFFIX_AUTOMATON_HPP
#define KMP_SUFFIX_AUTOMATON_HPP
#include <string.h>
#include <array>
#include <functional>
#include <map>
#include <numeric>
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

// The two ways to keep a state's moves. No move leads to state 0.
template <class Element, int kLetters, int kFirst> struct OnlineMoves {
  using Type = std::array<int, kLetters>;
  static bool holds(Element letter) {
    return (long long)letter >= kFirst && (long long)letter < kFirst + kLetters;
  }
  static int& move_on(Type& moves, Element letter) {
    return moves[letter - kFirst];
  }
  static int target_of(const Type& moves, Element letter) {
    return moves[letter - kFirst];
  }
};
template <class Element, int kFirst> struct OnlineMoves<Element, 0, kFirst> {
  using Type = std::map<Element, int>;
  static bool holds(const Element&) { return true; }
  static int& move_on(Type& moves, const Element& letter) {
    return moves[letter];
  }
  static int target_of(const Type& moves, const Element& letter) {
    auto move = moves.find(letter);
    return move == moves.end() ? 0 : move->second;
  }
};

template <class Element = char, int kLetters = 0, int kFirst = 'a'>
struct SuffixAutomaton {
  using Moves = OnlineMoves<Element, kLetters, kFirst>;
  struct State {
    int length, link;
    int first_stop;  // the index after its first end, in that end's word
    typename Moves::Type moves;
  };
  std::vector<State> states{{0, -1, 0, {}}};
  int last = 0;            // the state of the newest word
  long long distinct = 0;  // non-empty substrings

  SuffixAutomaton() = default;
  template <class Word> explicit SuffixAutomaton(const Word& word) {
    int size = length_of(word);
    states.reserve(2 * size + 1);
    for (int i = 0; i < size; ++i) extend(word[i]);
  }

  // The state after `letter`, or -1 if that makes no substring.
  template <class Any> int step(int state, const Any& letter) const {
    if (state < 0 || !fits(letter)) return -1;
    int target = Moves::target_of(states[state].moves, Element(letter));
    return target > 0 ? target : -1;
  }

  int link(int state) const { return states[state].link; }

  // It starts another word, and reads it.
  template <class Word> void add(const Word& word) {
    int size = length_of(word);
    last = 0;
    if (size == 0) prefixes_.push_back(0);
    for (int i = 0; i < size; ++i) extend(word[i]);
  }

  template <class Any> void extend(const Any& given) {
    if (!fits(given))
      throw std::invalid_argument(
          "kmp::SuffixAutomaton: a letter does not fit");
    const Element letter(given);
    if (last == 0) prefixes_.push_back(0);
    int known = step(last, letter);  // from an earlier word
    last = known > 0 ? solid(last, letter, known) : new_state(last, letter);
    prefixes_.push_back(last);
  }

  // The state of `pattern`, or -1 if it is no substring.
  template <class Word> int find(const Word& pattern) const {
    int state = 0, size = length_of(pattern);
    for (int i = 0; i < size; ++i) state = step(state, pattern[i]);
    return state;
  }

  // The states by length, from 0. Links lead back in it, and moves forward.
  std::vector<int> order() const {
    std::vector<int> starts(states.size() + 1), sorted(states.size());
    for (const State& state : states) ++starts[state.length + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (int state = 0; state < length_of(states); ++state)
      sorted[starts[states[state].length]++] = state;
    return sorted;
  }

  // For each state, how often its substrings occur. The empty one does n + 1
  // times in each word.
  std::vector<int> occurrences() const {
    std::vector<int> counts(states.size()), sorted = order();
    if (prefixes_.empty()) counts[0] = 1;
    for (int state : prefixes_) ++counts[state];
    for (int k = length_of(sorted) - 1; k > 0; --k)
      counts[link(sorted[k])] += counts[sorted[k]];
    return counts;
  }

  // How often `pattern` occurs. O(n) after new letters, and then O(m) a call.
  template <class Word> int count(const Word& pattern) const {
    // state 0 occurs once for each prefix, which shows if the counts are old
    if (counts_.empty() || counts_[0] != length_of(prefixes_))
      counts_ = occurrences();
    int state = find(pattern);
    return state < 0 ? 0 : counts_[state];
  }

  // The matching statistics: at each i, the length of the longest substring
  // that ends at text[i]. The greatest is the longest common substring's.
  template <class Text> std::vector<int> match_lengths(const Text& text) const {
    return matching(text, false);
  }
  // The state of each of those substrings.
  template <class Text> std::vector<int> match_states(const Text& text) const {
    return matching(text, true);
  }

 private:
  int new_state(int state, const Element& letter) {
    // It is for the word so far, which no earlier word has as a substring.
    int added = length_of(states), size = states[state].length + 1, old = 0;
    states.push_back({size, 0, size, {}});
    // suffixes that this letter never followed lead to the new state
    while (state >= 0) {
      int& target = Moves::move_on(states[state].moves, letter);
      old = target;
      if (old != 0) break;
      target = added;
      state = link(state);
    }
    int suffix = state < 0 ? 0 : solid(state, letter, old);
    states[added].link = suffix;
    distinct += size - states[suffix].length;
    return added;
  }

  int solid(int state, const Element& letter, int old) {
    // The move from `state` leads to `old`. It is solid if its target is just
    // one letter longer. If not, the shorter substrings of `old` get a clone.
    int kept = states[state].length + 1, clone = length_of(states);
    if (states[old].length == kept) return old;
    states.push_back(states[old]);
    states[clone].length = kept;
    states[old].link = clone;
    while (state >= 0 && Moves::target_of(states[state].moves, letter) == old) {
      Moves::move_on(states[state].moves, letter) = clone;
      state = link(state);
    }
    return clone;
  }

  template <class Text>
  std::vector<int> matching(const Text& text, bool as_states) const {
    int size = length_of(text);
    std::vector<int> found(size);
    for (int i = 0, state = 0, matched = 0; i < size; ++i) {
      int target = step(state, text[i]);
      while (state > 0 && target < 0) {
        state = states[state].link;
        matched = states[state].length;
        target = step(state, text[i]);
      }
      if (target >= 0) {
        state = target;
        ++matched;
      }
      found[i] = as_states ? state : matched;
    }
    return found;
  }

  template <class Any> static bool fits(const Any& letter) {
    std::less<typename std::common_type<Element, Any>::type> precedes;
    const Element held(letter);
    return !precedes(held, letter) && !precedes(letter, held) &&
           Moves::holds(held);
  }

  std::vector<int> prefixes_;        // the state of each prefix of each word
  mutable std::vector<int> counts_;  // those of the last call of count
};

#ifdef __cpp_deduction_guides
template <class Word>
SuffixAutomaton(const Word& word)
    -> SuffixAutomaton<std::decay_t<decltype(word[0])>>;
#endif
}  // namespace kmp
#endif
