#include <iostream>

#include "deque_eertree.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::cin >> count;
  kmp::DequeEertree<> tree;
  for (char kind = 0, letter = 0; std::cin >> kind;) {
    if (kind == '0' && std::cin >> letter) tree.push_front(letter);
    if (kind == '1' && std::cin >> letter) tree.push_back(letter);
    if (kind == '2') tree.pop_front();
    if (kind == '3') tree.pop_back();
    std::cout << tree.distinct << ' ' << tree.longest_prefix() << ' ' << tree.longest_suffix()
              << '\n';
  }
}
