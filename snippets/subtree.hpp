// Whether some node of `root`, with all its descendants, equals the tree `sub`.
// Takes pointers to any node type with `val`, `left` and `right`; every value is legal.
//
//   struct Node { int val; Node *left, *right; };
//   Node leaf{2, nullptr, nullptr}, top{1, &leaf, nullptr}, lone{1, nullptr, nullptr};
//   kmp::contains_subtree(&top, &leaf)  ->  true
//   kmp::contains_subtree(&top, &lone)  ->  false
//
// Time and extra memory O(n + m), no recursion. A null `sub` is in every tree.
// Verified: problems/leetcode-572.
#ifndef KMP_SUBTREE_HPP
#define KMP_SUBTREE_HPP
#include <type_traits>
#include <vector>

namespace kmp {

namespace detail {
// A preorder with its null children determines the tree, and each subtree is one run of it.
template <class Node>
std::vector<const Node*> preorder(const Node* root) {
  std::vector<const Node*> order, pending(1, root);
  while (!pending.empty()) {
    const Node* node = pending.back();
    pending.pop_back();
    order.push_back(node);
    if (node) {
      pending.push_back(node->right ? &*node->right : nullptr);
      pending.push_back(node->left ? &*node->left : nullptr);
    }
  }
  return order;
}
}  // namespace detail

template <class Root, class Sub>
bool contains_subtree(Root root, Sub sub) {
  using Node = typename std::remove_pointer<typename std::common_type<Root, Sub>::type>::type;
  const auto text = detail::preorder<Node>(root), pattern = detail::preorder<Node>(sub);
  const auto same = [](const Node* one, const Node* other) -> bool {
    return one && other ? one->val == other->val : one == other;
  };
  const int pattern_size = static_cast<int>(pattern.size());
  std::vector<int> table(pattern_size, 0);
  for (int i = 1, matched = 0; i + 1 < pattern_size; ++i) {
    while (matched > 0 && !same(pattern[i], pattern[matched])) matched = table[matched - 1];
    if (matched > 0 || same(pattern[i], pattern[0])) ++matched;
    table[i] = matched;
  }
  int matched = 0;
  for (const Node* node : text) {
    // pattern[0, matched) ends just before node
    while (matched > 0 && !same(node, pattern[matched])) matched = table[matched - 1];
    if (matched > 0 || same(node, pattern[0])) ++matched;
    if (matched == pattern_size) return true;
  }
  return false;
}

}  // namespace kmp
#endif
