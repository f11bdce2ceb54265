// Mistake: a prefix is not its own border.
#include <iostream>
#include <string>
#include <vector>

#include "link_tree.hpp"
#include "prefix_function.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  std::vector<int> parent = kmp::prefix_function(word);
  parent.insert(parent.begin(), 0);
  const kmp::LinkTree tree(parent);
  for (int p = 0, q = 0; std::cin >> p >> q;) std::cout << tree.lca(p, q) << '\n';
}
