int main() {
  string s;
  int m;
  cin >> s >> m;
  vector<array<int, 26>> go(1);
  vector<int> up(1, 0);
  vector<int> ends;
  vector<int> visit;
  int v = 0;
  for (char c : s) {
    if (c == 'P') {
      ends.push_back(v);
    } else if (c == 'B') {
      v = up[v];
    } else {
      if (go[v][c - 'a'] == 0) {
        go[v][c - 'a'] = go.size();
        go.emplace_back();
        up.push_back(v);
      }
      v = go[v][c - 'a'];
    }
    visit.push_back(v);
  }
  int n = go.size();
  vector<int> link(n, 0);
  vector<int> order(1, 0);
  for (int i = 0; i < n; ++i) {
    int u = order[i];
    for (int c = 0; c < 26; ++c) {
      int other = u > 0 ? go[link[u]][c] : 0;
      if (go[u][c] > 0) {
        link[go[u][c]] = other;
        order.push_back(go[u][c]);
      } else {
        go[u][c] = other;
      }
    }
  }
  vector<int> first(n, 1);
  vector<int> size(n, 1);
  for (int i = n - 1; i > 0; --i) {
    first[order[i]] = size[link[order[i]]];
    size[link[order[i]]] += size[order[i]];
  }
  for (int i = 1; i < n; ++i) first[order[i]] += first[link[order[i]]];
  vector<vector<pair<int, int>>> asked(ends.size());
  for (int i = 0, x, y; cin >> x >> y; ++i) asked[y - 1].push_back({i, ends[x - 1]});
  vector<int> sums(n + 1);
  vector<int> answers(m);
  int word = 0, before = 0, time = 0;
  for (char c : s) {
    v = visit[time++];
    if (c == 'P') {
      for (auto [id, u] : asked[word++]) {
        for (int j = first[u] + size[u] - 1; j > 0; j -= j & -j) answers[id] += sums[j];
        for (int j = first[u] - 1; j > 0; j -= j & -j) answers[id] -= sums[j];
      }
    } else {
      for (int j = first[c == 'B' ? before : v]; j <= n; j += j & -j) sums[j] += c == 'B' ? -1 : 1;
    }
    before = v;
  }
  for (int answer : answers) cout << answer << '\n';
}
