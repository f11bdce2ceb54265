// The text is read once for each length that a pattern has.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::map<int, std::map<Hashed::Hash, int>> first;  // by length
  std::vector<const int*> answers;
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    const Hashed hashed(pattern);
    answers.push_back(&(first[hashed.size()][hashed.piece(0, hashed.size())] = -1));
  }
  const Hashed hashed(text);
  for (auto& group : first) {
    for (int start = hashed.size() - group.first; start >= 0; --start) {
      const auto found = group.second.find(hashed.piece(start, group.first));
      if (found != group.second.end()) found->second = start + 1;
    }
  }
  for (const int* answer : answers) std::cout << *answer << '\n';
}
