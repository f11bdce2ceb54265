int main() {
  string s;
  long long k;
  cin >> s >> k;
  int n = s.size();
  auto order = sorted_suffixes(s);
  vector<long long> sums(n + 1, 0);
  for (int i = 0; i < n; ++i) sums[i + 1] = sums[i] + n - order[i];
  int l = 0, r = n, depth = 0;
  while (k > 0) {
    int low = l, high = r;
    while (low + 1 < high) {
      int middle = (low + high) / 2;
      (s[order[middle] + depth] == s[order[l] + depth] ? low : high) = middle;
    }
    long long longer = sums[high] - sums[l] - 1LL * depth * (high - l);
    if (k > longer) {
      k -= longer;
      l = high;
    } else {
      k -= high - l;
      r = high;
      ++depth;
    }
  }
  cout << s.substr(order[l], depth) << '\n';
}
