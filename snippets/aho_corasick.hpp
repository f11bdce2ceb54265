// Many patterns at once: each one's number of matches, or their starts, overlaps included.
//
//   const kmp::AhoCorasick<char> patterns({"he", "she", "he", ""});
//   patterns.count("shehe")  ->  {2, 1, 2, 6}
//   patterns.find_all("she")  ->  {{1}, {0}, {1}, {0, 1, 2, 3}}
//
// Needs an order: `<`. For k patterns of total length m over s letters: O(m log k) to build, O(m)
// memory, O(m + n log s) to count, and O(1) more a match to list. An empty pattern matches at 0..n.
// Verified: problems/cses-2103, problems/hdu-2087.
#ifndef KMP_AHO_CORASICK_HPP
#define KMP_AHO_CORASICK_HPP
#include <algorithm>
#include <cstring>
#include <queue>
#include <string>
#include <utility>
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

template <class Element = char>
class AhoCorasick {
 public:
  template <class Pattern = std::string>
  explicit AhoCorasick(const std::vector<Pattern>& patterns) : ends_(patterns.size()) {
    std::vector<int> sizes(ends_.size()), ids(ends_.size());
    for (int id = 0; id < detail::length(ids); ++id) {
      sizes[id] = detail::length(patterns[id]);
      ids[id] = id;
    }
    // Nodes are made breadth first. Each waits with the run of ids whose patterns go through it.
    std::queue<std::pair<int, int>> runs;
    runs.emplace(0, detail::length(ids));
    for (int node = 0; !runs.empty(); ++node, runs.pop()) {
      const int depth = nodes_[node].depth, link = nodes_[node].link, stop = runs.front().second;
      const auto before = [&](int one, int other) {
        return sizes[other] > depth &&
               (sizes[one] == depth || patterns[one][depth] < patterns[other][depth]);
      };
      int at = runs.front().first;
      std::sort(ids.begin() + at, ids.begin() + stop, before);
      nodes_[node].output = nodes_[link].output;
      for (; at < stop && sizes[ids[at]] == depth; ++at)
        nodes_[node].output = ends_[ids[at]] = node;
      for (int from = at; from < stop; from = at) {
        while (at < stop && !before(ids[from], ids[at])) ++at;
        letters_.push_back(patterns[ids[from]][depth]);
        nodes_.push_back(Node{depth + 1, node == 0 ? 0 : step(link, letters_.back()), -1, 0});
        runs.emplace(from, at);
      }
      nodes_[node].last_child = detail::length(letters_);
    }
  }

  template <class Text>
  std::vector<int> count(const Text& text) const {
    std::vector<int> visits(nodes_.size(), 0), counts;
    visits[0] = 1;
    for (int i = 0, node = 0, size = detail::length(text); i < size; ++i) {
      node = step(node, text[i]);
      ++visits[node];
    }
    for (int i = detail::length(letters_); i > 0; --i) visits[nodes_[i].link] += visits[i];
    for (const int node : ends_) counts.push_back(visits[node]);
    return counts;
  }

  template <class Text>
  std::vector<std::vector<int>> find_all(const Text& text) const {
    std::vector<std::vector<int>> by_node(nodes_.size()), starts;
    for (int i = 0, node = 0, size = detail::length(text); i <= size; ++i) {
      // node spells the longest suffix of text[0, i) that begins a pattern
      for (int hit = nodes_[node].output; hit >= 0;
           hit = hit ? nodes_[nodes_[hit].link].output : -1) {
        by_node[hit].push_back(i - nodes_[hit].depth);
      }
      if (i < size) node = step(node, text[i]);
    }
    for (const int node : ends_) starts.push_back(by_node[node]);
    return starts;
  }

 private:
  struct Node {
    int depth;
    int link;        // the longest proper suffix that is a node
    int output;      // the longest suffix that is a whole pattern, or -1
    int last_child;  // the children follow those of the node before, in the order of their letters
  };

  int step(int node, const Element& element) const {
    for (;; node = nodes_[node].link) {
      const auto first = letters_.begin() + (node == 0 ? 0 : nodes_[node - 1].last_child);
      const auto stop = letters_.begin() + nodes_[node].last_child;
      const auto edge = std::lower_bound(first, stop, element);
      if (edge != stop && !(element < *edge)) return static_cast<int>(edge - letters_.begin()) + 1;
      if (node == 0) return 0;
    }
  }

  std::vector<Node> nodes_{Node{0, 0, -1, 0}};
  std::vector<Element> letters_;  // letters_[k] leads to node k + 1
  std::vector<int> ends_;
};

}  // namespace kmp
#endif
