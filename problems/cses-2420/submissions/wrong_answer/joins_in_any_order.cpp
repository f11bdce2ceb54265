// Mistake: collects the parts of a range in one variable, as for a sum.
#include <iostream>
#include <string>
#include <vector>

#include "substring_hash.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int size = 0, count = 0;
  std::string word;
  std::cin >> size >> count >> word;
  word += std::string(word.rbegin(), word.rend());
  const int leaves = 2 * size;
  std::vector<kmp::Fingerprint> tree(2 * word.size());
  const auto join = [&](size_t node) { tree[node] = tree[2 * node] + tree[2 * node + 1]; };
  const auto set = [&](int at, char letter) {
    tree[leaves + at] = kmp::Fingerprint::of(letter);
    for (int node = (leaves + at) / 2; node > 0; node /= 2) join(node);
  };
  const auto piece = [&](int start, int stop) {
    kmp::Fingerprint all;
    for (start += leaves, stop += leaves; start < stop; start /= 2, stop /= 2) {
      if (start % 2 == 1) all = all + tree[start++];
      if (stop % 2 == 1) all = all + tree[--stop];
    }
    return all;
  };
  for (int i = 0; i < leaves; ++i) tree[leaves + i] = kmp::Fingerprint::of(word[i]);
  for (int node = leaves - 1; node > 0; --node) join(node);
  for (int kind = 0, from = 0, to = 0; count-- > 0 && std::cin >> kind >> from;) {
    if (kind == 1) {
      char letter = 0;
      std::cin >> letter;
      set(from - 1, letter);
      set(leaves - from, letter);
    } else {
      std::cin >> to;
      std::cout << (piece(from - 1, to) == piece(leaves - to, leaves - from + 1) ? "YES\n"
                                                                                 : "NO\n");
    }
  }
}
