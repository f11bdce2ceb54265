// Tries every string, with one stand-in for all the letters that the pattern lacks.
#include <bits/stdc++.h>

long long count(const std::string& text, int left, const std::string& pattern) {
  if (left == 0) return text.find(pattern) != std::string::npos;
  const std::set<char> used(pattern.begin(), pattern.end());
  long long total = count(text + '?', left - 1, pattern) * static_cast<long long>(26 - used.size());
  for (const char letter : used) total += count(text + letter, left - 1, pattern);
  return total % 1000000007;
}

int main() {
  int length = 0;
  std::string pattern;
  std::cin >> length >> pattern;
  std::cout << count("", length, pattern) << '\n';
}
