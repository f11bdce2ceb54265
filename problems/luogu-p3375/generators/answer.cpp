#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const Hashed hashed(pattern);
  for (const int start : Hashed(text).starts(hashed)) std::cout << start + 1 << '\n';
  for (int size = 1, period = 1; size <= hashed.size(); ++size) {
    // a longer prefix never has a shorter period
    while (hashed.piece(0, size - period) != hashed.piece(period, size - period)) ++period;
    std::cout << size - period << (size < hashed.size() ? ' ' : '\n');
  }
}
