#include <iostream>
#include <string>
#include <vector>

#include "eertree.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  kmp::Eertree<> tree;
  tree.nodes.reserve(word.size() + 2);
  std::vector<int> longest(word.size());
  for (size_t i = 0; i < word.size(); ++i) longest[i] = tree.extend(word[i]);
  // The problem's numbers are one less than the tree's.
  std::cout << tree.nodes.size() - 2 << '\n';
  for (size_t i = 2; i < tree.nodes.size(); ++i)
    std::cout << tree.nodes[i].parent - 1 << ' ' << tree.nodes[i].link - 1 << '\n';
  for (const int node : longest) std::cout << node - 1 << ' ';
  std::cout << '\n';
}
