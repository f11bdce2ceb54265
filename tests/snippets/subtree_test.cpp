#include "subtree.hpp"

#include <climits>
#include <deque>
#include <memory>

#include "property.hpp"

namespace {

struct Node {
  int val;
  Node *left, *right;
};

// Reads a preorder in which 'b' and the end of the word are null, and other letters are values.
Node* build(const Word& word, size_t& at, std::deque<Node>& nodes) {
  if (at >= word.size() || word[at++] == 'b') return nullptr;
  Node* node = &nodes.emplace_back(Node{word[at - 1], nullptr, nullptr});
  node->left = build(word, at, nodes);
  node->right = build(word, at, nodes);
  return node;
}

bool equal(const Node* one, const Node* other) {
  if (!one || !other) return one == other;
  return one->val == other->val && equal(one->left, other->left) && equal(one->right, other->right);
}

bool contains(const Node* root, const Node* sub) {
  return equal(root, sub) || (root && (contains(root->left, sub) || contains(root->right, sub)));
}

TEST(Subtree, FollowsTheDefinition) {
  for_all_pairs([](const Word& text, const Word& pattern) {
    std::deque<Node> nodes;
    size_t text_at = 0, pattern_at = 0;
    const Node* root = build(text, text_at, nodes);
    const Node* sub = build(pattern, pattern_at, nodes);
    SAME(kmp::contains_subtree(root, sub), contains(root, sub));
  });
}

TEST(Subtree, HoldsEachOfItsOwnNodes) {
  for_all_words([](const Word& word) {
    std::deque<Node> nodes;
    size_t at = 0;
    const Node* root = build("aaaa" + word, at, nodes);
    for (const Node& node : nodes) HOLDS(kmp::contains_subtree(root, &node));
  });
}

TEST(Subtree, NoValueLooksLikeNull) {
  for (const int value : {0, -1, INT_MIN, INT_MAX, int{'#'}}) {
    Node leaf{value, nullptr, nullptr}, top{value, &leaf, nullptr}, mirror{value, nullptr, &leaf};
    EXPECT_FALSE(kmp::contains_subtree(&top, &mirror)) << value;
  }
}

TEST(Subtree, NullIsInEveryTree) {
  Node leaf{1, nullptr, nullptr};
  EXPECT_TRUE(kmp::contains_subtree(&leaf, nullptr));
  EXPECT_FALSE(kmp::contains_subtree(nullptr, &leaf));
}

TEST(Subtree, TakesOwningChildrenAndAnyValueType) {
  struct Owning {
    Word val;
    std::unique_ptr<Owning> left, right;
  };
  Owning root{"12", std::make_unique<Owning>(Owning{"2", {}, {}}), {}}, other{"12", {}, {}};
  EXPECT_TRUE(kmp::contains_subtree(&root, root.left.get()));
  EXPECT_FALSE(kmp::contains_subtree(&root, &other));
}

TEST(Subtree, AChainOfAMillionNodesNeedsNoStack) {
  std::vector<Node> chain(1000000, Node{7, nullptr, nullptr});
  for (size_t i = 1; i < chain.size(); ++i) chain[i - 1].left = &chain[i];
  EXPECT_TRUE(kmp::contains_subtree(&chain[0], &chain[500000]));
  EXPECT_FALSE(kmp::contains_subtree(&chain[1], &chain[0]));
}

}  // namespace
