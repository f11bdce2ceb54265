int main() {
  string s, p;
  cin >> s >> p;
  int n = s.size(), m = p.size();
  auto next = prefix_table(p);
  vector<int> states(n + 1, 0);
  string kept(n, ' ');
  int top = 0;
  for (int i = 0, j = 0; i < n; ++i) {
    while (j > 0 && s[i] != p[j]) j = next[j - 1];
    if (s[i] == p[j]) ++j;
    kept[top] = s[i];
    ++top;
    states[top] = j;
    if (j == m) {
      top -= m;
      j = states[top];
    }
  }
  cout << kept.substr(0, top) << '\n';
}
