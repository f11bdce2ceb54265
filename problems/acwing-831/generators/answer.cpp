#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  size_t size = 0;
  std::string pattern, text;
  std::cin >> size >> pattern >> size >> text;
  for (const int start : Hashed(text).starts(Hashed(pattern))) std::cout << start << ' ';
  std::cout << '\n';
}
