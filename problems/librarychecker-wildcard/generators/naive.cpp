#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  const auto same = [](char one, char other) { return one == other || one == '*' || other == '*'; };
  for (size_t start = 0; start + pattern.size() <= text.size(); ++start)
    std::cout << std::equal(pattern.begin(), pattern.end(), text.begin() + start, same);
  std::cout << '\n';
}
