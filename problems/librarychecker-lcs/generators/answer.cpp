// The usual table for each start in T, with each column as a row of bits (Allison and Dix). A bit
// is 0 where the column grows.
#include <bits/stdc++.h>

using Bits = std::array<unsigned long long, 16>;

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int count = 0;
  std::string one, other;
  std::cin >> count >> one >> other;
  std::vector<Bits> places(128);
  for (size_t i = 0; i < one.size(); ++i) places[one[i]][i / 64] |= 1ULL << i % 64;
  std::vector<std::vector<std::array<int, 3>>> asked(other.size() + 1);
  for (int i = 0, a = 0, b = 0, c = 0; std::cin >> a >> b >> c; ++i)
    asked[b].push_back({{i, a, c}});
  std::vector<int> answers(count);
  std::vector<Bits> columns(other.size() + 1);
  for (size_t start = 0; start <= other.size(); ++start) {
    columns[start].fill(~0ULL);
    for (size_t j = start; j < other.size(); ++j) {
      __uint128_t sum = 0;
      for (int k = 0; k < 16; ++k) {
        const unsigned long long bits = columns[j][k], matches = places[other[j]][k];
        sum = (sum >> 64) + bits + (bits & matches);
        columns[j + 1][k] = static_cast<unsigned long long>(sum) | (bits & ~matches);
      }
    }
    for (const auto& ask : asked[start]) {
      for (int left = ask[1], k = 0; left > 0; left -= 64, ++k)
        answers[ask[0]] += static_cast<int>(
            std::bitset<64>(~columns[ask[2]][k] << std::max(0, 64 - left)).count());
    }
  }
  for (const int answer : answers) std::cout << answer << '\n';
}
