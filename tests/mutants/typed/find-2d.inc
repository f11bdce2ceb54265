int main() {
  int n, m, h, w;
  cin >> n >> m;
  vector<string> grid(n);
  for (string& row : grid) cin >> row;
  cin >> h >> w;
  vector<array<int, 26>> go(1);
  vector<int> ends;
  for (int i = 0; i < h; ++i) {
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
  vector<pair<int, int>> order(1);
  for (size_t at = 0; at != order.size(); ++at) {
    auto [u, link] = order[at];
    for (int c = 0; c < 26; ++c) {
      int other = u > 0 ? go[link][c] : 0;
      if (go[u][c] > 0) {
        order.push_back({go[u][c], other});
      } else {
        go[u][c] = other;
      }
    }
  }
  auto next = prefix_table(ends);
  vector<int> matched(m, 0);
  vector<pair<int, int>> corners;
  for (int i = 0; i < n; ++i) {
    int v = 0;
    for (int k = 0; k < m; ++k) {
      v = go[v][grid[i][k] - 'a'];
      int j = matched[k];
      while (j > 0 && v != ends[j]) j = next[j - 1];
      if (v == ends[j]) ++j;
      if (j == h) {
        corners.push_back({i + 1 - h, k + 1 - w});
        j = next[j - 1];
      }
      matched[k] = j;
    }
  }
  cout << corners.size() << '\n';
  for (auto [top, left] : corners) cout << top << ' ' << left << '\n';
}
