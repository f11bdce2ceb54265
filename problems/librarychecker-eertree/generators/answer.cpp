// The two longest palindromes that end a prefix each grow by at most 2 with a letter.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const int size = static_cast<int>(word.size());
  const Hashed forward(word), backward(std::string(word.rbegin(), word.rend()));
  std::unordered_map<Hashed::Hash, int> ids{{0, 0}};
  ids.reserve(size + 1);
  std::vector<std::pair<int, int>> rows;
  std::vector<int> longest;
  for (int stop = 1, first = 0, second = 0; stop <= size; ++stop) {
    const auto up_to = [&](int length) {
      while (forward.piece(stop - length, length) != backward.piece(size - stop, length)) --length;
      return length;
    };
    first = up_to(std::min(first + 2, stop));
    second = up_to(std::min(second + 2, first - 1));
    const auto entry = ids.emplace(forward.piece(stop - first, first), ids.size());
    longest.push_back(entry.first->second);
    if (entry.second)
      rows.emplace_back(first == 1 ? -1 : ids.at(forward.piece(stop - first + 1, first - 2)),
                        ids.at(forward.piece(stop - second, second)));
  }
  std::cout << rows.size() << '\n';
  for (const auto& row : rows) std::cout << row.first << ' ' << row.second << '\n';
  for (const int id : longest) std::cout << id << ' ';
  std::cout << '\n';
}
