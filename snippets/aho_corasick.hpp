// Many patterns at once: each one's count or starts, overlaps included.
//   const kmp::AhoCorasick<> patterns({"he", "she", "he", ""});
//   patterns.count("shehe")  ->  {2, 1, 2, 6}
//   patterns.find_all("she")  ->  {{1}, {0}, {1}, {0, 1, 2, 3}}
// For streams and dynamic programming: a state in [0, states()) is the longest
// end of the text that begins a pattern. It starts at 0, and links are lower.
//   const kmp::AhoCorasick<> banned({"ab", "b"});
//   banned.at_match(banned.step(banned.step(0, 'a'), 'b'))  ->  true
// Needs `<`. For k patterns of total length m over s letters: O(m log k) to
// build, O(m) memory, and O(log s) a step over a text. On letters from 0 to
// 255, a step from the first `full` states is one look-up.
// An empty pattern matches at 0..n.
// Verified: problems/cses-2103, problems/hdu-2087, problems/leetcode-1032.
#ifndef KMP_AHO_CORASICK_HPP
#define KMP_AHO_CORASICK_HPP
#include <string.h>
#include <algorithm>
#include <numeric>
#include <string>
#include <type_traits>
#include <vector>

namespace kmp {
template <class Seq> int trie_len(Seq& seq) { return (int)seq.size(); }
template <class Ch> int trie_len(Ch* seq) { return (int)strlen(seq); }

template <class Element = char> class AhoCorasick {
  // integers are never narrowed
  using Letter = typename std::conditional<std::is_integral<Element>{} &&
                                               sizeof(Element) < 8,
                                           long long, Element>::type;
  using List = std::vector<int>;

 public:
  template <class Pattern = std::string>
  explicit AhoCorasick(const std::vector<Pattern>& patterns, int full = 1 << 14)
      : bytes_(sizeof patterns[0][0] == 1), ends_(patterns.size()) {
    List ids = ends_, sizes;
    std::iota(ids.begin(), ids.end(), 0);
    for (auto& pattern : patterns) sizes.push_back(trie_len(pattern));
    // Breadth first: each node has the run of ids whose patterns go through it.
    std::vector<std::pair<int, int>> runs{{0, trie_len(ids)}};
    for (int node = 0; node < states(); ++node) {
      int depth = nodes_[node].depth, at = runs[node].first,
          stop = runs[node].second;
      auto letter = [&](int id) -> Letter {
        return key(Letter(patterns[id][depth]));
      };
      auto before = [&](int one, int other) {
        return sizes[other] > depth &&
               (sizes[one] == depth || letter(one) < letter(other));
      };
      std::sort(ids.begin() + at, ids.begin() + stop, before);
      nodes_[node].output = nodes_[link(node)].output;
      for (; at < stop && sizes[ids[at]] == depth; ++at)
        nodes_[node].output = ends_[ids[at]] = node;
      for (int from = at; from < stop; from = at) {
        while (at < stop && !before(ids[from], ids[at])) ++at;
        runs.emplace_back(from, at);
        edges_.push_back(letter(ids[from]));
        nodes_.push_back(
            {depth + 1, node ? step(link(node), edges_.back()) : 0, -1, 0});
      }
      nodes_[node].edges_end = trie_len(edges_);
    }
    for (const Letter& edge : edges_) {
      List& column = columns_[slot(edge)];
      while (slot(edge) < 256 && trie_len(column) < std::min(full, states()))
        column.push_back(step(trie_len(column), edge));
    }
  }

  int states() const { return trie_len(nodes_); }
  int link(int state) const { return nodes_[state].link; }
  bool at_match(int state) const { return nodes_[state].output >= 0; }

  int step(int state, const Letter& given) const {
    const Letter& letter = key(given);
    const List& column = columns_[slot(letter)];
    for (; state >= trie_len(column); state = link(state)) {
      auto first = edges_.begin(), stop = first + nodes_[state].edges_end;
      auto edge = std::lower_bound(
          state ? first + nodes_[state - 1].edges_end : first, stop, letter);
      if (edge != stop && !(letter < *edge)) return (int)(edge - first) + 1;
      if (!state) return 0;
    }
    return column[state];
  }

  template <class Text> List count(const Text& text) const {
    List visits(states()), counts;
    visits[0] = 1;
    for (int i = 0, node = 0, size = trie_len(text); i < size; ++i) {
      node = step(node, text[i]);
      ++visits[node];
    }
    for (int i = states() - 1; i; --i) visits[link(i)] += visits[i];
    for (int node : ends_) counts.push_back(visits[node]);
    return counts;
  }

  template <class Text> std::vector<List> find_all(const Text& text) const {
    std::vector<List> by_node(states()), starts;
    for (int i = 0, node = 0, size = trie_len(text); i <= size; ++i) {
      for (int hit = nodes_[node].output; hit >= 0;
           hit = hit ? nodes_[link(hit)].output : -1)
        by_node[hit].push_back(i - nodes_[hit].depth);
      if (i < size) node = step(node, text[i]);
    }
    for (int node : ends_) starts.push_back(by_node[node]);
    return starts;
  }

 private:
  struct Node {
    int depth, link;  // the link is the longest proper suffix that is a node
    int output;       // the longest suffix that is a whole pattern, or -1
    int edges_end;    // its edges follow those of the node before, in order
  };

  // against bytes, a signed char equals its unsigned self
  long long key(long long value) const {
    return bytes_ && value >> 7 == -1 ? value + 256 : value;
  }
  template <class Any> const Any& key(const Any& value) const { return value; }
  static int slot(long long value) { return value >> 8 ? 256 : (int)value; }
  template <class Any> static int slot(const Any&) { return 256; }

  bool bytes_;
  List ends_, columns_[257];  // columns_[letter][state] is the next state
  std::vector<Node> nodes_{{0, 0, -1, 0}};
  std::vector<Letter> edges_;  // edges_[k] leads to node k + 1
};
}  // namespace kmp
#endif
