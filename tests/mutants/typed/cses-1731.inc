int main() {
  string s;
  int count;
  cin >> s >> count;
  int n = s.size();
  vector<array<int, 26>> go(1);
  vector<bool> ends(1);
  for (string p; cin >> p;) {
    int v = 0;
    for (char c : p) {
      if (go[v][c - 'a'] == 0) {
        go[v][c - 'a'] = go.size();
        go.emplace_back();
        ends.push_back(false);
      }
      v = go[v][c - 'a'];
    }
    ends[v] = true;
  }
  vector<int> ways(n + 1, 0);
  ways[0] = 1;
  for (int i = 0; i < n; ++i) {
    int v = 0;
    for (int j = i; j < n; ++j) {
      v = go[v][s[j] - 'a'];
      if (v == 0) break;
      if (ends[v]) ways[j + 1] = (ways[j + 1] + ways[i]) % 1000000007;
    }
  }
  cout << +ways[n] << '\n';
}
