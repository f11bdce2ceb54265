// The sums of a[i + j] * b[j] come from `correlated`, as they would from a library.
int main() {
  string s, p;
  cin >> s >> p;
  int n = s.size(), m = p.size();
  vector<long long> sum(n, 0);
  for (int k = 1; k <= 3; ++k) {
    vector<int> a(n, 0);
    vector<int> b(m, 0);
    for (int i = 0; i < n; ++i) a[i] = s[i] == '*' ? 0 : pow(s[i] - 'a' + 1, k);
    for (int j = 0; j < m; ++j) b[j] = p[j] == '*' ? 0 : pow(p[j] - 'a' + 1, 4 - k);
    auto terms = correlated({a.begin(), a.end()}, {b.begin(), b.end()});
    for (int i = 0; i + m <= n; ++i) sum[i] += k == 2 ? -2 * terms[i] : terms[i];
  }
  for (int i = 0; i + m <= n; ++i) cout << (sum[i] == 0);
}
