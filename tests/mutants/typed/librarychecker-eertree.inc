int main() {
  string s;
  cin >> s;
  int n = s.size();
  s = "#" + s;
  // Node 0 has the length -1, and node 1 is empty.
  vector<array<int, 26>> go(2);
  vector<int> length{-1, 0};
  vector<int> link{0, 0};
  vector<int> parent{0, 0};
  vector<int> longest(n + 1, 1);
  for (int i = 1; i <= n; ++i) {
    int c = s[i] - 'a', u = longest[i - 1];
    while (u > 0 && s[i - length[u] - 1] != s[i]) u = link[u];
    if (go[u][c] == 0) {
      int v = link[u];
      while (v > 0 && s[i - length[v] - 1] != s[i]) v = link[v];
      link.push_back(u > 0 ? go[v][c] : 1);
      length.push_back(length[u] + 2);
      parent.push_back(u);
      go[u][c] = go.size();
      go.emplace_back();
    }
    longest[i] = go[u][c];
  }
  int m = go.size();
  cout << m - 2 << '\n';
  for (int i = 2; i < m; ++i) cout << parent[i] - 1 << ' ' << link[i] - 1 << '\n';
  for (int i = 1; i <= n; ++i) cout << longest[i] - 1 << ' ';
}
