// Mistake: a prefix is not its own border.
#include <iostream>
#include <string>

#include "link_tree.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const kmp::LinkTree tree = kmp::failure_tree(word);
  for (int p = 0, q = 0; std::cin >> p >> q;) std::cout << tree.lca(p, q) << '\n';
}
