#include "../../doubling.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  for (const int start : sorted_suffixes(word)) std::cout << start << ' ';
  std::cout << '\n';
}
