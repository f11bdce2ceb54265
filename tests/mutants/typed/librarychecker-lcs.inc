int main() {
  int count;
  string s, t;
  cin >> count >> s >> t;
  int n = s.size(), m = t.size();
  vector<vector<int>> rows;
  vector<int> row(m);
  for (int j = 0; j < m; ++j) row[j] = j + 1;
  rows.push_back(row);
  for (int i = 0; i < n; ++i) {
    int v = 0;
    for (int j = 0; j < m; ++j) {
      int u = row[j];
      if (s[i] == t[j] || u < v) {
        row[j] = v;
        v = u;
      }
    }
    rows.push_back(row);
  }
  for (int a, b, c; cin >> a >> b >> c;) {
    cout << count_if(rows[a].begin() + b, rows[a].begin() + c, [&](int v) { return v <= b; })
         << '\n';
  }
}
