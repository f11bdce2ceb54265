int main() {
  string s;
  int m;
  cin >> s >> m;
  vector<array<int, 26>> go(1);
  vector<int> ends;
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
    ends.push_back(v);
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
  vector<int> count(n, 0);
  int v = 0;
  for (char c : s) {
    v = go[v][c - 'a'];
    ++count[v];
  }
  for (int i = n - 1; i > 0; --i) count[link[order[i]]] += count[order[i]];
  for (int u : ends) cout << +count[u] << '\n';
}
