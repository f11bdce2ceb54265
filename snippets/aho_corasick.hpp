// The Aho-Corasick automaton, for many patterns at once over any alphabet: each
// pattern's count or starts, overlaps included.
//   const kmp::AhoCorasick<> patterns({"he", "she", "he", ""});
//   patterns.count("shehe")  ->  {2, 1, 2, 6}
//   patterns.find_all("she")  ->  {{1}, {0}, {1}, {0, 1, 2, 3}}
// For streams and dynamic programming: a state in [0, states()) is the longest
// suffix of the text that is a prefix of a pattern. The first state is 0, and
// a state's suffix link is a lower state.
//   const kmp::AhoCorasick<> banned({"ab", "b"});
//   banned.at_match(banned.step(banned.step(0, 'a'), 'b'))  ->  true
// Needs `<`. For patterns of total length m: O(m log m) to build, O(m) memory,
// and O(log m) for any step. With at most 256 different letters, the first
// `full` states also get a row each, which makes a step on a byte O(1).
// An empty pattern matches at 0..n.
// Verified: problems/cses-2103, problems/hdu-2087, problems/leetcode-1032.
#ifndef KMP_AHO_CORASICK_HPP
#define KMP_AHO_CORASICK_HPP
#include <string.h>
#include <algorithm>
#include <map>
#include <numeric>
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

template <class Element = char> class AhoCorasick {
  // Integers are all held as long long, so that none is narrowed.
  using Letter = typename std::conditional<std::is_integral<Element>::value &&
                                               sizeof(Element) <= 8,
                                           long long, Element>::type;
  using List = std::vector<int>;

 public:
  template <class Pattern = std::string>
  explicit AhoCorasick(const std::vector<Pattern>& patterns, int full = 1 << 14)
      : bytes_(sizeof(patterns[0][0]) == 1), ends_(patterns.size()) {
    std::vector<List> words = spell(patterns);
    if (full > 1 && letters() <= 256) full_ = full;
    build_trie(words);
    build_links();
    build_changes();
  }

  int states() const { return length_of(nodes_); }
  int link(int state) const { return nodes_[state].link; }
  bool at_match(int state) const { return nodes_[state].output >= 0; }

  int step(int state, const Letter& letter) const {
    int id = id_of(key_of(letter));
    if (id < 0) return 0;
    return state < full_ ? columns_[id][state] : follow(state, id);
  }

  template <class Text> List count(const Text& text) const {
    List visits(states()), counts;
    visits[0] = 1;
    int size = length_of(text);
    for (int i = 0, state = 0; i < size; ++i) {
      state = step(state, text[i]);
      ++visits[state];
    }
    // wherever a state ends, its link ends too
    for (int state = states() - 1; state > 0; --state)
      visits[link(state)] += visits[state];
    for (int state : ends_) counts.push_back(visits[state]);
    return counts;
  }

  template <class Text> std::vector<List> find_all(const Text& text) const {
    std::vector<List> by_state(states()), starts;
    int size = length_of(text);
    for (int stop = 0, state = 0; stop <= size; ++stop) {
      int hit = nodes_[state].output;
      while (hit >= 0) {
        by_state[hit].push_back(stop - nodes_[hit].depth);
        hit = hit > 0 ? nodes_[link(hit)].output : -1;
      }
      if (stop < size) state = step(state, text[stop]);
    }
    for (int state : ends_) starts.push_back(by_state[state]);
    return starts;
  }

 private:
  struct Node {
    int id;      // of its last letter
    int depth;   // its length
    int link;    // its longest proper suffix that is a state
    int output;  // its longest suffix that is a whole pattern, or -1
    int children_start, children_stop;  // they are consecutive, in order of id
  };
  struct Change {
    int time, target;
  };

  // In patterns of bytes, a negative char is the same as its unsigned byte.
  long long key_of(long long value) const {
    return value < 0 && value >= -128 && bytes_ ? value + 256 : value;
  }
  template <class Any> const Any& key_of(const Any& value) const {
    return value;
  }
  static int byte_of(long long value) {
    return value >= 0 && value < 256 ? (int)value : -1;
  }
  template <class Any> static int byte_of(const Any&) { return -1; }

  // The patterns' letters are numbered in order. Any other has the id -1.
  int letters() const { return length_of(ids_); }
  int id_of(const Letter& letter) const {
    if (byte_of(letter) >= 0) return byte_ids_[byte_of(letter)];
    auto found = ids_.find(letter);
    return found == ids_.end() ? -1 : found->second;
  }
  void set_id(const Letter& letter, int id) {
    ids_[letter] = id;
    if (byte_of(letter) >= 0) byte_ids_[byte_of(letter)] = id;
  }

  // Numbers the letters, and writes each pattern in those numbers.
  template <class Pattern>
  std::vector<List> spell(const std::vector<Pattern>& patterns) {
    std::vector<List> words;
    for (const Pattern& pattern : patterns) {
      words.emplace_back(length_of(pattern));
      for (int i = 0; i < length_of(words.back()); ++i) {
        Letter letter = key_of(Letter(pattern[i]));
        if (id_of(letter) < 0) set_id(letter, 0);
      }
    }
    int id = 0;
    for (const auto& entry : ids_) set_id(entry.first, id++);
    for (int k = 0; k < length_of(words); ++k)
      for (int i = 0; i < length_of(words[k]); ++i)
        words[k][i] = id_of(key_of(Letter(patterns[k][i])));
    return words;
  }

  // A level at a time. Sorted words that share a child are next to each other.
  void build_trie(const std::vector<List>& words) {
    List unfinished(words.size());
    std::iota(unfinished.begin(), unfinished.end(), 0);
    std::sort(unfinished.begin(), unfinished.end(),
              [&](int one, int other) { return words[one] < words[other]; });
    for (int depth = 0; !unfinished.empty(); ++depth) {
      List longer;
      for (int k : unfinished) {
        int state = ends_[k];  // that of words[k][0, depth)
        if (length_of(words[k]) == depth) {
          nodes_[state].output = state;
          continue;
        }
        bool childless = nodes_[state].children_stop == 0;
        if (childless) nodes_[state].children_start = states();
        if (childless || nodes_.back().id != words[k][depth])
          nodes_.push_back({words[k][depth], depth + 1, 0, -1, 0, 0});
        nodes_[state].children_stop = states();
        ends_[k] = states() - 1;
        longer.push_back(k);
      }
      unfinished.swap(longer);
    }
  }

  void build_links() {
    columns_.assign(letters(), List((std::min)(full_, states())));
    for (int state = 0; state < states(); ++state) {
      Node& node = nodes_[state];
      if (node.output < 0) node.output = nodes_[node.link].output;
      if (state < full_)
        for (List& column : columns_) column[state] = column[node.link];
      for (int child = node.children_start; child < node.children_stop;
           ++child) {
        int id = nodes_[child].id;
        if (state > 0) nodes_[child].link = follow(node.link, id);
        if (state < full_) columns_[id][state] = child;
      }
    }
  }

  // A state moves as its link does, but for its own children. So on an Euler
  // tour of the suffix-link tree, a letter's target changes only on entering
  // and on leaving a state that has a child for it.
  void build_changes() {
    // A state's span is the time that the tour spends at it and below it.
    List span(states(), 2);
    for (int state = states() - 1; state > 0; --state)
      span[link(state)] += span[state];
    List tour(span[0]), unused(states(), 1);
    entered_.resize(states());
    for (int state = 1; state < states(); ++state) {
      entered_[state] = unused[link(state)];
      unused[link(state)] += span[state];
      unused[state] = entered_[state] + 1;
      tour[entered_[state]] = state;
      tour[entered_[state] + span[state] - 1] = state;
    }
    changes_.assign(letters(), {{0, 0}});
    for (int time = 0; time < length_of(tour); ++time) {
      const Node& node = nodes_[tour[time]];
      bool entering = entered_[tour[time]] == time;
      for (int child = node.children_start; child < node.children_stop; ++child)
        changes_[nodes_[child].id].push_back(
            {time, entering ? child : link(child)});
    }
  }

  // Falls back along the links, but only a few times once there is the tour.
  int follow(int state, int id) const {
    for (int falls = 0; state >= full_; ++falls) {
      if (falls == 3 && !changes_.empty()) return look_up(state, id);
      auto start = nodes_.begin() + nodes_[state].children_start;
      auto stop = nodes_.begin() + nodes_[state].children_stop;
      auto child = std::partition_point(
          start, stop, [&](const Node& node) { return node.id < id; });
      if (child != stop && child->id == id)
        return (int)(child - nodes_.begin());
      state = link(state);
    }
    return columns_[id][state];
  }

  int look_up(int state, int id) const {
    auto later = std::partition_point(
        changes_[id].begin(), changes_[id].end(),
        [&](const Change& change) { return change.time <= entered_[state]; });
    return (later - 1)->target;
  }

  bool bytes_;
  int full_ = 1;
  List ends_;  // the state of each pattern
  std::map<Letter, int> ids_;
  List byte_ids_ = List(256, -1);
  std::vector<Node> nodes_{{0, 0, 0, -1, 0, 0}};
  std::vector<List> columns_;  // [id][state] is the next state
  List entered_;               // the time at which the tour enters each state
  std::vector<std::vector<Change>> changes_;  // for each id, in order of time
};

#ifdef __cpp_deduction_guides
template <class Word>
AhoCorasick(const std::vector<Word>& words, int = 0)
    -> AhoCorasick<std::decay_t<decltype(words[0][0])>>;
#endif
}  // namespace kmp
#endif
