// Counts by where the first match ends, with no automaton.
#include <bits/stdc++.h>

int main() {
  std::ios::sync_with_stdio(false);
  int length = 0;
  std::string pattern;
  std::cin >> length >> pattern;
  const long long modulus = 1000000007;
  const int size = static_cast<int>(pattern.size());
  std::vector<long long> power(length + 1, 1), first(length + 1, 0);
  for (int i = 1; i <= length; ++i) power[i] = power[i - 1] * 26 % modulus;
  long long total = 0;
  for (int end = size; end <= length; ++end) {
    // of the strings that end in the pattern here, take away those with an earlier match
    first[end] = power[end - size];
    for (int earlier = size; earlier < end; ++earlier) {
      const int shift = end - earlier;
      const long long fillings =
          shift >= size ? power[shift - size]
                        : std::equal(pattern.begin() + shift, pattern.end(), pattern.begin());
      first[end] = (first[end] + (modulus - first[earlier]) * fillings) % modulus;
    }
    total = (total + first[end] * power[length - end]) % modulus;
  }
  std::cout << total << '\n';
}
