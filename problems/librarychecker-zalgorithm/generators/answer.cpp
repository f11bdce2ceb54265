#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const Hashed hashed(word);
  for (int start = 0; start < hashed.size(); ++start) {
    std::cout << hashed.common(0, start) << (start + 1 < hashed.size() ? ' ' : '\n');
  }
}
