// Narrows a range of the sorted suffixes, one letter at a time.
#include "../../doubling.hpp"

int main() {
  std::string word;
  long long k = 0;
  std::cin >> word >> k;
  const std::vector<int> order = sorted_suffixes(word);
  std::vector<long long> letters{0};  // in the suffixes before each place
  for (const int start : order)
    letters.push_back(letters.back() + static_cast<int>(word.size()) - start);
  auto low = order.begin(), high = order.end();
  int depth = 0;
  while (k > 0) {
    const auto stop = std::partition_point(
        low, high, [&](int start) { return word[start + depth] == word[*low + depth]; });
    const long long longer =
        letters[stop - order.begin()] - letters[low - order.begin()] - depth * (stop - low);
    if (k > longer) {
      k -= longer;
      low = stop;
    } else {
      k -= stop - low;
      high = stop;
      ++depth;
    }
  }
  std::cout << word.substr(*low, depth) << '\n';
}
