int main() {
  for (string s, p; cin >> s && s != "#" && cin >> p;) {
    int n = s.size(), m = p.size();
    auto next = prefix_table(p);
    int count = 0;
    for (int i = 0, j = 0; i < n; ++i) {
      while (j > 0 && s[i] != p[j]) j = next[j - 1];
      if (s[i] == p[j]) ++j;
      if (j == m) {
        ++count;
        j = 0;
      }
    }
    cout << count << '\n';
  }
}
