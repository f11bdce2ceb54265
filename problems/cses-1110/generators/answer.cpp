#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const int size = static_cast<int>(word.size());
  const std::string twice = word + word;
  const Hashed hashed(twice);
  int best = 0;
  for (int start = 1; start < size; ++start) {
    if (hashed.piece(start, size) == hashed.piece(best, size)) continue;
    const int common = hashed.common(start, best);
    if (twice[start + common] < twice[best + common]) best = start;
  }
  std::cout << twice.substr(best, size) << '\n';
}
