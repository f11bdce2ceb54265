// Mistake: lists a run again for each multiple of its period.
#include "../../../hashing.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string word;
  std::cin >> word;
  const int size = static_cast<int>(word.size());
  const Hashed forward(word), backward(std::string(word.rbegin(), word.rend()));
  std::vector<std::array<int, 3>> found;
  for (int period = 1; 2 * period <= size; ++period) {
    for (int at = 0, stop = 0; at + period < size; at += period) {
      if (at + period <= stop) continue;
      const int start = at - backward.common(size - at, size - at - period);
      stop = at + period + forward.common(at, at + period);
      if (stop - start >= 2 * period) found.push_back({{period, start, stop}});
    }
  }
  std::cout << found.size() << '\n';
  for (const auto& run : found) std::cout << run[0] << ' ' << run[1] << ' ' << run[2] << '\n';
}
