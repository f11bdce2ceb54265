#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const Hashed hashed(word);
  std::vector<int> found;
  for (int k = 1; k < static_cast<int>(word.size()); ++k) {
    if (hashed.has_border(k)) found.push_back(k);
  }
  for (size_t i = 0; i < found.size(); ++i) std::cout << (i > 0 ? " " : "") << found[i];
  std::cout << '\n';
}
