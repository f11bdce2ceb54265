// Mistake: leaves out the gap that crosses zero.
#include <algorithm>
#include <iostream>
#include <vector>

#include "rotation.hpp"

std::vector<int> read_gaps(int count) {
  std::vector<int> angles(count), gaps;
  for (int& angle : angles) std::cin >> angle;
  std::sort(angles.begin(), angles.end());
  for (size_t i = 1; i < angles.size(); ++i) gaps.push_back(angles[i] - angles[i - 1]);
  return gaps;
}

int main() {
  std::ios::sync_with_stdio(false);
  int count = 0;
  std::cin >> count;
  const std::vector<int> first = read_gaps(count), second = read_gaps(count);
  std::cout << (kmp::is_rotation(first, second) ? "possible" : "impossible") << '\n';
}
