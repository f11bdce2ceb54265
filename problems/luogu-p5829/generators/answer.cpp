// Borders by hashing, and no tree: the borders of a prefix with the period d are d apart, down to
// d.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const Hashed hashed(word);
  std::vector<int> border(word.size() + 1);
  for (int stop = 2; stop <= hashed.size(); ++stop) {
    int k = border[stop - 1] + 1;
    while (hashed.piece(0, k) != hashed.piece(stop - k, k)) --k;
    border[stop] = k;
  }
  for (int p = 0, q = 0; std::cin >> p >> q;) {
    for (p = border[p], q = border[q]; p != q;) {
      if (p < q) std::swap(p, q);
      const int period = p - border[p];
      p = q >= period && (p - q) % period == 0 ? q
          : p >= 2 * period                    ? p % period + period
                                               : border[p];
    }
    std::cout << p << '\n';
  }
}
