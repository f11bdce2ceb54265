// A rooted tree from its parents: the failure tree of KMP, or the suffix links
// of Aho-Corasick or of a suffix automaton. Node 0 is the root, and its own
// parent is ignored. `order` has the nodes in preorder, and the subtree of u is
// order[enter[u], leave[u]), which is a range for a Fenwick tree.
//   const kmp::LinkTree tree({0, 0, 0, 1, 1, 2, 3, 2, 3});
//   tree.lca(6, 4)  ->  1
//   tree.order  ->  {0, 1, 3, 6, 8, 4, 2, 5, 7}
//   tree.leave[3] - tree.enter[3]  ->  3
// In the failure tree, node k is word[0, k), and its ancestors are its borders.
//   kmp::failure_tree("abaababa").parent  ->  {0, 0, 0, 1, 1, 2, 3, 2, 3}
// Time and memory O(n) to build, and O(log n) for the lowest common ancestor.
// Parents that make no tree throw std::invalid_argument.
// Verified: problems/luogu-p5829.
#ifndef KMP_LINK_TREE_HPP
#define KMP_LINK_TREE_HPP
#include <string.h>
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

struct LinkTree {
  std::vector<int> parent, order, enter, leave;

  LinkTree() = default;
  explicit LinkTree(const std::vector<int>& parents)
      : enter(parents.size()), jump_(parents.size()) {
    parent = parents;
    int size = (int)parent.size();
    // Each node's children are a linked list, which 0 ends.
    std::vector<int> first_child(size), sibling(size), depths(size), pending;
    for (int node = 1; node < size; ++node) {
      if (parent[node] < 0 || parent[node] >= size) continue;
      sibling[node] = first_child[parent[node]];
      first_child[parent[node]] = node;
    }
    if (size > 0) pending.push_back(0);
    while (!pending.empty()) {
      int node = pending.back(), above = jump_[node];
      pending.pop_back();
      enter[node] = (int)order.size();
      order.push_back(node);
      // Skew-binary jump pointers: two jumps of equal length become one.
      bool joins =
          depths[node] - depths[above] == depths[above] - depths[jump_[above]];
      for (int next = first_child[node]; next > 0; next = sibling[next]) {
        depths[next] = depths[node] + 1;
        jump_[next] = joins ? jump_[above] : node;
        pending.push_back(next);
      }
    }
    if ((int)order.size() < size)
      throw std::invalid_argument("kmp::LinkTree: the parents make no tree");
    leave.assign(size, 1);  // at first, the size of each subtree
    for (int k = size - 1; k > 0; --k)
      leave[parent[order[k]]] += leave[order[k]];
    for (int node = 0; node < size; ++node) leave[node] += enter[node];
  }

  int lca(int one, int other) const {
    while (!is_above(one, other))
      one = is_above(jump_[one], other) ? parent[one] : jump_[one];
    return one;
  }

 private:
  bool is_above(int top, int node) const {
    return enter[top] <= enter[node] && enter[node] < leave[top];
  }

  std::vector<int> jump_;  // an ancestor; O(log n) jumps or steps reach any
};

// The prefix function: at i, the length of the longest border of word[0..i].
template <class Word> std::vector<int> failure_table(const Word& word) {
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

template <class Word> LinkTree failure_tree(const Word& word) {
  std::vector<int> parents = failure_table(word);
  parents.insert(parents.begin(), 0);
  return LinkTree(parents);
}
}  // namespace kmp
#endif
