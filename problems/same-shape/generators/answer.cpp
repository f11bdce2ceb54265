// Hashes the ranks in a sliding window, with a Fenwick tree for those that a number shifts.
#include <bits/stdc++.h>

using Hash = unsigned long long;

const Hash kPrime = 4294967291, kBase = 2654435761;

// For each window, the sum of rank * kBase^position, with positions from the start of `values`.
std::vector<Hash> windows(const std::vector<int>& values, int width) {
  std::vector<int> sorted = values;
  std::sort(sorted.begin(), sorted.end());
  std::vector<Hash> counts(values.size() + 1), weights(counts.size()), powers{1}, hashes;
  Hash hash = 0, all = 0;
  const auto change = [&](size_t i, Hash sign) {
    const size_t place = std::lower_bound(sorted.begin(), sorted.end(), values[i]) - sorted.begin();
    for (size_t k = place + 1; k < counts.size(); k += k & -k) {
      counts[k] = (counts[k] + sign) % kPrime;
      weights[k] = (weights[k] + sign * powers[i]) % kPrime;
    }
    if (sign != 1) all = (all + sign * powers[i]) % kPrime;
    Hash smaller = 0, larger = all;
    for (size_t k = place; k > 0; k -= k & -k) {
      smaller = (smaller + counts[k]) % kPrime;
      larger = (larger + kPrime - weights[k]) % kPrime;
    }
    hash = (hash + (smaller * powers[i] + larger) % kPrime * sign) % kPrime;
    if (sign == 1) all = (all + powers[i]) % kPrime;
  };
  for (size_t i = 0, most = width; i < values.size(); ++i) {
    powers.push_back(powers.back() * kBase % kPrime);
    change(i, 1);
    if (i >= most) change(i - most, kPrime - 1);
    if (i + 1 >= most) hashes.push_back(hash);
  }
  return hashes;
}

int main() {
  std::ios::sync_with_stdio(false);
  int n = 0, m = 0;
  std::cin >> n >> m;
  std::vector<int> text(n), pattern(m);
  for (int& value : text) std::cin >> value;
  for (int& value : pattern) std::cin >> value;
  const std::vector<Hash> hashes = windows(text, m);
  Hash wanted = windows(pattern, m)[0];
  std::vector<int> starts;
  for (int start = 0; start + m <= n; ++start, wanted = wanted * kBase % kPrime) {
    if (hashes[start] == wanted) starts.push_back(start);
  }
  std::cout << starts.size() << '\n';
  for (const int start : starts) std::cout << start << ' ';
  std::cout << '\n';
}
