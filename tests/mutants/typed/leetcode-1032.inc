class StreamChecker {
 public:
  StreamChecker(vector<string>& words) : go(1), ends(1) {
    for (const string& p : words) {
      int v = 0;
      for (char c : p) {
        if (go[v][c - 'a'] == 0) {
          go[v][c - 'a'] = go.size();
          go.emplace_back();
          ends.push_back(0);
        }
        v = go[v][c - 'a'];
      }
      ends[v] = 1;
    }
    int n = go.size();
    link.resize(n);
    vector<int> order(1, 0);
    for (int i = 0; i < n; ++i) {
      int u = order[i];
      for (int c = 0; c < 26; ++c) {
        int v = go[u][c];
        if (v == 0) continue;
        int j = link[u];
        while (j > 0 && go[j][c] == 0) j = link[j];
        if (u > 0) link[v] = go[j][c];
        if (ends[link[v]]) ends[v] = 1;
        order.push_back(v);
      }
    }
  }

  bool query(char letter) {
    int j = state, c = letter - 'a';
    while (j > 0 && go[j][c] == 0) j = link[j];
    state = go[j][c];
    return ends[state];
  }

 private:
  vector<array<int, 26>> go;
  vector<char> ends;
  vector<int> link;
  int state = 0;
};
