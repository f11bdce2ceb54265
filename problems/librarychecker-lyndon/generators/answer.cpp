// A factor starts at each suffix that is less than all the longer ones.
#include "../../doubling.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  std::vector<int> cuts{static_cast<int>(word.size())};
  for (const int start : sorted_suffixes(word)) {
    if (start < cuts.back()) cuts.push_back(start);
  }
  for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) std::cout << *cut << ' ';
  std::cout << '\n';
}
