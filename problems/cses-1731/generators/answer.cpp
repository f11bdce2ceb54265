#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  std::map<int, std::set<Hashed::Hash>> by_length;
  for (std::string piece; count-- > 0 && std::cin >> piece;) {
    const Hashed hashed(piece);
    by_length[hashed.size()].insert(hashed.piece(0, hashed.size()));
  }
  const Hashed text(word);
  std::vector<long long> ways(word.size() + 1);  // for the text from there on
  ways.back() = 1;
  for (int start = text.size() - 1; start >= 0; --start) {
    for (const auto& pieces : by_length) {
      if (start + pieces.first <= text.size() &&
          pieces.second.count(text.piece(start, pieces.first)))
        ways[start] += ways[start + pieces.first];
    }
    ways[start] %= 1000000007;
  }
  std::cout << ways[0] << '\n';
}
