#include "../../doubling.hpp"
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> order = sorted_suffixes(word);
  const Hashed hashed(word);
  long long count = 0;
  for (int k = 0; k < hashed.size(); ++k)
    count += hashed.size() - order[k] - (k ? hashed.common(order[k - 1], order[k]) : 0);
  std::cout << count << '\n';
}
