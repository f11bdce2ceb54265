#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const Hashed hashed(word);
  std::vector<int> lengths, at_least(word.size() + 1, 0);
  for (int start = 0; start < hashed.size(); ++start) ++at_least[hashed.common(0, start)];
  std::partial_sum(at_least.rbegin(), at_least.rend(), at_least.rbegin());
  for (int length = 1; length <= hashed.size(); ++length) {
    if (hashed.has_border(length)) lengths.push_back(length);
  }
  std::cout << lengths.size() << '\n';
  for (const int length : lengths) std::cout << length << ' ' << at_least[length] << '\n';
}
