// Subtree matching by KMP on the preorder: whether some node of `tree`, with
// all its descendants, equals the tree `sub`. It takes pointers to any node
// with `val`, `left` and `right`, and any value works.
//   struct Node { int val; Node *left, *right; };
//   Node leaf{2, nullptr, nullptr}, top{1, &leaf, nullptr}, lone = top;
//   lone.left = nullptr;
//   kmp::contains_subtree(&top, &leaf)  ->  true
//   kmp::contains_subtree(&top, &lone)  ->  false
// Time and extra memory O(n + m), no recursion. A null `sub` is in every tree.
// Verified: problems/leetcode-572.
#ifndef KMP_SUBTREE_HPP
#define KMP_SUBTREE_HPP
#include <cstddef>
#include <type_traits>
#include <vector>

namespace kmp {
// With the null children it determines the tree, and a subtree is a run of it.
template <class Link> std::vector<Link> subtree_preorder(Link tree) {
  std::vector<Link> order, pending{tree};
  while (!pending.empty()) {
    Link node = pending.back();
    pending.pop_back();
    order.push_back(node);
    if (!node) continue;
    pending.push_back(node->right ? &*node->right : nullptr);
    pending.push_back(node->left ? &*node->left : nullptr);
  }
  return order;
}

template <class Tree, class Sub> bool contains_subtree(Tree tree, Sub sub) {
  using Link = const typename std::remove_pointer<
      typename std::common_type<Tree, Sub>::type>::type*;
  auto pattern = subtree_preorder<Link>(sub);
  auto same_node = [](Link one, Link other) -> bool {
    return one && other ? one->val == other->val : one == other;
  };
  std::vector<std::size_t> table(pattern.size());
  for (std::size_t i = 1, matched = 0; i < pattern.size(); ++i) {
    while (matched > 0 && !same_node(pattern[i], pattern[matched]))
      matched = table[matched - 1];
    if (same_node(pattern[i], pattern[matched])) ++matched;
    table[i] = matched;
  }
  std::size_t matched = 0;
  for (Link node : subtree_preorder<Link>(tree)) {
    // pattern[0, matched) ends just before node
    while (matched > 0 && !same_node(node, pattern[matched]))
      matched = table[matched - 1];
    if (same_node(node, pattern[matched])) ++matched;
    if (matched == pattern.size()) return true;
  }
  return false;
}
}  // namespace kmp
#endif
