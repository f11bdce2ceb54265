#include "link_tree.hpp"

#include <algorithm>
#include <numeric>

#include "naive.hpp"
#include "property.hpp"

namespace {

// Against the definitions, from each node's list of ancestors.
void check_link_tree(const Ints& parent) {
  const kmp::LinkTree tree(parent);
  const int size = static_cast<int>(parent.size());
  std::vector<Ints> ancestors(size);
  for (int node = 0; node < size; ++node) {
    for (int above = node; above != 0; above = parent[above]) ancestors[node].push_back(above);
    ancestors[node].push_back(0);
    SAME(tree.order.at(tree.enter.at(node)), node);
  }
  SAME(std::ssize(tree.order), size);
  for (int one = 0; one < size; ++one) {
    for (int other = 0; other < size; ++other) {
      const int lowest = *std::ranges::find_first_of(ancestors[one], ancestors[other]);
      SAME(tree.lca(one, other), lowest);
      SAME(tree.enter[one] <= tree.enter[other] && tree.enter[other] < tree.leave[one],
           lowest == one);
    }
  }
}

}  // namespace

TEST(LinkTree, KnowsTheSubtreesAndTheCommonAncestorsInAnyNumbering) {
  for_all_words([](const Word& whole) {
    const Word word = whole.substr(0, 24);
    const int size = naive::size(word) + 1;
    // An a hangs on the node before it, and other letters on earlier ones.
    Ints parent(size, -7), reversed(size, 99);
    for (int node = 1; node < size; ++node) {
      parent[node] = node - 1 - static_cast<unsigned char>(word[node - 1] - 'a') % node;
      reversed[size - node] = (size - parent[node]) % size;
    }
    check_link_tree(parent);
    check_link_tree(reversed);
  });
}

TEST(LinkTree, ADeepTreeNeedsNoStackAndFewSteps) {
  on_a_huge_input([] {
    const int size = 300001;
    Ints parent(size);
    std::iota(parent.begin() + 2, parent.end(), 0);
    const kmp::LinkTree tree(parent);
    for (int node = 1; node < size - 1; ++node) SAME(tree.lca(size - 1, node), node % 2 ? 0 : node);
  });
}

TEST(LinkTree, ParentsThatMakeNoTreeAreRefused) {
  for (const Ints& parent : {Ints{0, 2, 1}, {0, 1}, {0, 2}, {0, -1}})
    EXPECT_THROW(kmp::LinkTree{parent}, std::invalid_argument);
  EXPECT_TRUE(kmp::LinkTree(Ints()).order.empty());
}

TEST(LinkTree, InTheFailureTreeAParentIsTheLongestBorder) {
  for_all_words([](const Word& word) {
    Ints parent{0};
    for (size_t size = 1; size <= word.size(); ++size)
      parent.push_back(naive::borders(word.substr(0, size)).back());
    const kmp::LinkTree tree = kmp::failure_tree(tokens(word));
    SAME(tree.parent, parent);
    SAME(tree.order.size(), parent.size());
  });
}
