// It tries by hashing each later place where the substring's first letters occur, from the left.
// While there is room, it matches more first letters, which leaves fewer places to try.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const Hashed hashed(word);
  const int size = hashed.size();
  std::vector<std::vector<int>> again;  // [k][i] is where the 2^k letters at i occur next
  for (int width = 1; width < size; width *= 2) {
    std::vector<std::pair<Hashed::Hash, int>> pieces;
    for (int i = 0; i + width <= size; ++i) pieces.emplace_back(hashed.piece(i, width), i);
    std::sort(pieces.begin(), pieces.end());
    again.emplace_back(size, size);
    for (size_t k = 1; k < pieces.size(); ++k) {
      if (pieces[k - 1].first == pieces[k].first)
        again.back()[pieces[k - 1].second] = pieces[k].second;
    }
  }
  for (int l = 0, r = 0; std::cin >> l >> r;) {
    int border = 0;
    for (int k = static_cast<int>(again.size()) - 1, at = l - 1; k >= 0 && border == 0;) {
      if (again[k][at] + (1 << k) > r) {
        --k;
        continue;
      }
      at = again[k][at];
      if (hashed.piece(l - 1, r - at) == hashed.piece(at, r - at)) border = r - at;
    }
    std::cout << border << '\n';
  }
}
