#include <bits/stdc++.h>

int main() {
  int count = 0;
  std::cin >> count;
  std::vector<int> first(count), second(count);
  for (int& angle : first) std::cin >> angle;
  for (int& angle : second) std::cin >> angle;
  bool possible = false;
  for (const int target : second) {
    std::vector<int> turned = first;
    for (int& angle : turned) angle = (angle - first[0] + target + 360000) % 360000;
    possible = possible || std::is_permutation(turned.begin(), turned.end(), second.begin());
  }
  std::cout << (possible ? "possible" : "impossible") << '\n';
}
