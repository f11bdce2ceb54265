int main() {
  const int MOD = 1000000007;
  int n;
  string p;
  cin >> n >> p;
  int m = p.size();
  auto next = prefix_table(p);
  vector<vector<int>> go(m + 1, vector<int>(26, m));
  for (int i = 0; i < m; ++i) {
    for (int c = 0; c < 26; ++c) {
      int j = i;
      while (j > 0 && p[j] != 'A' + c) j = next[j - 1];
      if (p[j] == 'A' + c) ++j;
      go[i][c] = j;
    }
  }
  vector<long long> ways(m + 1, 0);
  ways[0] = 1;
  for (int i = 0; i < n; ++i) {
    vector<long long> longer(m + 1, 0);
    for (int j = 0; j <= m; ++j) {
      for (int k : go[j]) longer[k] += ways[j];
    }
    for (int j = 0; j <= m; ++j) ways[j] = longer[j] % MOD;
  }
  cout << ways[m] << '\n';
}
