#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  for (std::string pattern, text;
       std::getline(std::cin, pattern) && std::getline(std::cin, text);) {
    const std::vector<int> starts = Hashed(text).starts(Hashed(pattern));
    for (size_t i = 0; i < starts.size(); ++i) std::cout << (i > 0 ? " " : "") << starts[i];
    std::cout << '\n';
  }
}
