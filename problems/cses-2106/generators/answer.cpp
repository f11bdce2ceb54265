// The longest repeat begins two suffixes that sort side by side.
#include "../../doubling.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const std::vector<int> order = sorted_suffixes(word);
  std::vector<size_t> after(word.size(), word.size());
  for (size_t k = 1; k < order.size(); ++k) after[order[k - 1]] = order[k];
  size_t start = 0, best = 0;
  for (size_t i = 0, shared = 0; i<word.size(); ++i, shared -= shared> 0) {
    if (after[i] == word.size()) shared = 0;
    while (word[i + shared] == word[after[i] + shared]) ++shared;
    if (shared > best) std::tie(start, best) = std::make_pair(i, shared);
  }
  std::cout << (best ? word.substr(start, best) : "-1") << '\n';
}
