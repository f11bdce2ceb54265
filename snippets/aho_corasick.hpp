// Many patterns at once: each one's number of matches, or their starts, overlaps included.
//
//   const kmp::AhoCorasick<char> patterns({"he", "she", "he", ""});
//   patterns.count("shehe")  ->  {2, 1, 2, 6}
//   patterns.find_all("she")  ->  {{1}, {0}, {1}, {0, 1, 2, 3}}
//
// Needs an order: `<`. With patterns of total length m over s letters, memory is O(m) and count
// takes O((n + m) log s); find_all adds O(1) a match. An empty pattern matches at 0..n.
// Verified: problems/cses-2103.
#ifndef KMP_AHO_CORASICK_HPP
#define KMP_AHO_CORASICK_HPP
#include <cstring>
#include <map>
#include <string>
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
  explicit AhoCorasick(const std::vector<Pattern>& patterns) : nodes_(1), order_(1, 0) {
    for (const Pattern& pattern : patterns) {
      int node = 0;
      for (int i = 0, size = detail::length(pattern); i < size; ++i) {
        node = nodes_[node].children.emplace(pattern[i], detail::length(nodes_)).first->second;
        if (node == detail::length(nodes_)) nodes_.emplace_back();
        nodes_[node].depth = i + 1;
      }
      nodes_[node].output = node;
      ends_.push_back(node);
    }
    for (int i = 0; i < detail::length(order_); ++i) {
      // order_ is breadth first, so every shallower node has its links
      for (const auto& edge : nodes_[order_[i]].children) {
        Node& child = nodes_[edge.second];
        child.link = i == 0 ? 0 : step(nodes_[order_[i]].link, edge.first);
        if (child.output < 0) child.output = nodes_[child.link].output;
        order_.push_back(edge.second);
      }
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
    for (int i = detail::length(order_) - 1; i > 0; --i) {
      visits[nodes_[order_[i]].link] += visits[order_[i]];
    }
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
    std::map<Element, int> children;
    int depth = 0;
    int link = 0;     // the longest proper suffix that is a node
    int output = -1;  // the longest suffix that is a whole pattern
  };

  int step(int node, const Element& element) const {
    for (;; node = nodes_[node].link) {
      const auto edge = nodes_[node].children.find(element);
      if (edge != nodes_[node].children.end()) return edge->second;
      if (node == 0) return 0;
    }
  }

  std::vector<Node> nodes_;
  std::vector<int> order_, ends_;
};

}  // namespace kmp
#endif
