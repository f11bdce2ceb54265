// One more letter makes the longest palindrome at most two longer.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const Hashed forwards(word), backwards(std::string(word.rbegin(), word.rend()));
  int start = 0, best = 0;
  for (int stop = 1; stop <= forwards.size(); ++stop) {
    for (const int size : {best + 2, best + 1}) {
      if (size <= best || size > stop ||
          forwards.piece(stop - size, size) != backwards.piece(forwards.size() - stop, size))
        continue;
      start = stop - size;
      best = size;
    }
  }
  std::cout << word.substr(start, best) << '\n';
}
