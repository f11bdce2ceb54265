int main() {
  string s;
  cin >> s;
  int n = s.size();
  vector<map<char, int>> go(2 * n + 1);
  vector<int> link(2 * n + 1, -1);
  vector<int> length(2 * n + 1, 0);
  int last = 0, size = 1;
  for (char c : s) {
    int u = size++, j = last;
    length[u] = length[last] + 1;
    while (j >= 0 && go[j].count(c) == 0) {
      go[j][c] = u;
      j = link[j];
    }
    last = u;
    link[u] = 0;
    if (j < 0) continue;
    int v = go[j][c];
    link[u] = v;
    if (length[v] == length[j] + 1) continue;
    int clone = size++;
    length[clone] = length[j] + 1;
    go[clone] = go[v];
    link[clone] = link[v];
    while (j >= 0 && go[j][c] == v) {
      go[j][c] = clone;
      j = link[j];
    }
    link[v] = clone;
    link[u] = clone;
  }
  long long total = 0;
  for (int i = 1; i < size; ++i) total += length[i] - length[link[i]];
  cout << total << '\n';
}
