#include "../../hashing.hpp"

std::vector<int> read_gaps(int count) {
  std::vector<int> angles(count), gaps;
  for (int& angle : angles) std::cin >> angle;
  std::sort(angles.begin(), angles.end());
  angles.push_back(angles[0] + 360000);
  for (size_t i = 1; i < angles.size(); ++i) gaps.push_back(angles[i] - angles[i - 1]);
  return gaps;
}

int main() {
  std::ios::sync_with_stdio(false);
  int count = 0;
  std::cin >> count;
  const std::vector<int> first = read_gaps(count), second = read_gaps(count);
  Hashed twice(first);
  for (const int gap : first) twice.push(gap);
  std::cout << (!twice.starts(Hashed(second)).empty() ? "possible" : "impossible") << '\n';
}
