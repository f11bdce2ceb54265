int main() {
  string s;
  int m;
  cin >> s >> m;
  vector<array<int, 26>> go(1);
  vector<pair<int, int>> ends;
  for (int i = 0; i < m; ++i) {
    string p;
    cin >> p;
    int v = 0;
    for (char c : p) {
      if (go[v][c - 'a'] == 0) {
        go[v][c - 'a'] = go.size();
        go.emplace_back();
      }
      v = go[v][c - 'a'];
    }
    ends.emplace_back(v, p.size());
  }
  int n = go.size();
  vector<int> link(n, 0);
  vector<int> order(1, 0);
  for (int i = 0; i < n; ++i) {
    int u = order[i];
    for (int c = 0; c < 26; ++c) {
      int v = go[u][c];
      int other = u > 0 ? go[link[u]][c] : 0;
      if (v > 0) {
        link[v] = other;
        order.push_back(v);
      } else {
        go[u][c] = other;
      }
    }
  }
  vector<int> first(n, -1);
  int v = 0, at = 0;
  for (char c : s) {
    v = go[v][c - 'a'];
    ++at;
    for (int u = v; u > 0 && first[u] < 0; u = link[u]) first[u] = at;
  }
  for (auto [u, size] : ends) cout << (first[u] < 0 ? -1 : first[u] - size + 1) << '\n';
}
