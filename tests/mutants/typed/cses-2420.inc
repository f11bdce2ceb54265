int main() {
  int n, count;
  string s;
  cin >> n >> count >> s;
  const long long prime = 998244353;
  vector<long long> power(n + 1, 1), ahead(n + 1), back(n + 1);
  for (int i = 1; i <= n; ++i) power[i] = power[i - 1] * 911382 % prime;
  auto add = [&](int i, int change) {
    for (int j = i; j <= n; j += j & -j) {
      ahead[j] += change * power[i];
      back[j] += change * power[n + 1 - i];
    }
  };
  auto sum = [&](const vector<long long>& sums, int l, int r) {
    auto total = sums[0];
    for (; r > 0; r -= r & -r) total += sums[r];
    for (--l; l > 0; l -= l & -l) total -= sums[l];
    return total % prime;
  };
  for (int i = 0; i < n; ++i) add(i + 1, s[i]);
  for (int kind, a, b; cin >> kind >> a;) {
    if (kind == 1) {
      char c;
      cin >> c;
      add(a, c - s[a - 1]);
      s[a - 1] = c;
    } else {
      cin >> b;
      bool same = sum(ahead, a, b) * power[n + 1 - b] % prime == sum(back, a, b) * power[a] % prime;
      cout << (same ? "YES\n" : "NO\n");
    }
  }
}
