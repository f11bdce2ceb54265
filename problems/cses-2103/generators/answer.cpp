// A pattern's matches are one run of the sorted suffixes.
#include "../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  std::vector<std::string> patterns(count);
  for (std::string& pattern : patterns) std::cin >> pattern;
  const Hashed hashed(text);
  std::vector<int> suffixes(text.size());
  std::iota(suffixes.begin(), suffixes.end(), 0);
  std::stable_sort(suffixes.begin(), suffixes.end(), [&](int one, int other) {
    const int common = hashed.common(one, other);
    return text[one + common] < text[other + common];
  });
  for (const std::string& pattern : patterns) {
    const auto below = [&](int bound) {
      return std::partition_point(suffixes.begin(), suffixes.end(), [&](int start) {
        return text.compare(start, pattern.size(), pattern) < bound;
      });
    };
    std::cout << below(1) - below(0) << '\n';
  }
}
