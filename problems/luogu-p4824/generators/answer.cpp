#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const int size = static_cast<int>(pattern.size());
  const Hashed::Hash wanted = Hashed(pattern).piece(0, size);
  Hashed hashed;
  std::string kept;
  for (const char letter : text) {
    kept += letter;
    hashed.push(letter);
    if (hashed.size() < size || hashed.piece(hashed.size() - size, size) != wanted) continue;
    hashed.truncate(hashed.size() - size);
    kept.resize(hashed.size());
  }
  std::cout << kept << '\n';
}
