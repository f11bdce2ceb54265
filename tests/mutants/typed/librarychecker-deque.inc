int main() {
  int n;
  cin >> n;
  string s(2 * n + 3, '#');
  vector<array<int, 26>> go(2);
  vector<int> length{0, -1};
  vector<int> link{1, 1};
  vector<int> series{1, 1};
  vector<int> uses{0, 0};
  vector<array<int, 2>> surface(s.size());
  int ends[2] = {n + 1, n}, distinct = 0;
  for (int i = 0; i < n; ++i) {
    int kind;
    cin >> kind;
    int side = kind % 2;
    int d = side ? -1 : 1;
    int& at = ends[side];
    int v = surface[at][side];
    if (kind < 2) {
      at -= d;
      cin >> s[at];
      auto fit = [&](int u) {
        while (s[at + d * (length[u] + 1)] != s[at]) {
          u = s[at + d * (length[link[u]] + 1)] == s[at] ? link[u] : series[u];
        }
        return u;
      };
      int u = fit(v);
      if (go[u][s[at] - 'a'] == 0) {
        int w = go[fit(link[u])][s[at] - 'a'];
        go[u][s[at] - 'a'] = go.size();
        go.emplace_back();
        length.push_back(length[u] + 2);
        link.push_back(w);
        bool goes_on = w > 0 && length.back() - length[w] == length[w] - length[link[w]];
        series.push_back(goes_on ? series[w] : w);
        uses.push_back(0);
      }
      v = go[u][s[at] - 'a'];
      surface[at][side] = v;
      surface[at + d * (length[v] - 1)][!side] = v;
      int& inner = surface[at + d * (length[v] - length[link[v]])][side];
      if (inner == link[v]) inner = 0;
      if (uses[v]++ == 0) {
        ++distinct;
        ++uses[link[v]];
      }
    } else {
      int& inner = surface[at + d * (length[v] - length[link[v]])][side];
      int& far = surface[at + d * (length[v] - 1)][!side];
      far = 0;
      if (length[inner] < length[link[v]]) inner = far = link[v];
      if (--uses[v] == 0) {
        --distinct;
        --uses[link[v]];
      }
      surface[at] = {};
      s[at] = '#';
      at += d;
    }
    cout << distinct << ' ' << +length[surface[ends[0]][0]] << ' ' << +length[surface[ends[1]][1]]
         << '\n';
  }
}
