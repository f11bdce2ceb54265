// A border of s + t[0, i) is either within t's reach, or a border of s that t goes on with. For
// each word of up to 10 letters that follows a border of s, the longest such border is kept.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string word;
  int count = 0;
  std::cin >> word >> count;
  const int size = static_cast<int>(word.size());
  Hashed whole(word);
  std::unordered_map<std::string, int> longest;
  for (int border = 1; border + 10 <= size; ++border) {
    if (!whole.has_border(border)) continue;
    for (int more = 1; more <= 10; ++more) longest[word.substr(border, more)] = border + more;
  }
  for (std::string more; count-- > 0 && std::cin >> more; whole.truncate(size)) {
    for (size_t i = 0; i < more.size(); ++i) {
      whole.push(more[i]);
      const auto found = longest.find(more.substr(0, i + 1));
      int best = found == longest.end() ? 0 : found->second;
      for (int k = 1; k <= std::min(20, whole.size() - 1); ++k) {
        for (const int border : {k, whole.size() - k})
          best = whole.has_border(border) ? std::max(best, border) : best;
      }
      std::cout << best << (i + 1 < more.size() ? ' ' : '\n');
    }
  }
}
