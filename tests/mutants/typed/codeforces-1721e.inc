int main() {
  string s;
  int count;
  cin >> s >> count;
  int n = s.size();
  s.resize(n + 10);
  vector<int> next(n + 10, 0);
  vector<int> link(n + 10, -1);
  auto extend = [&](int i) {
    int j = next[i - 1];
    link[i] = s[i] == s[j] ? link[j] : j;
    while (j >= 0 && s[i] != s[j]) j = link[j];
    next[i] = j + 1;
  };
  for (int i = 1; i < n; ++i) extend(i);
  for (string t; cin >> t;) {
    int i = n;
    for (char c : t) {
      s[i] = c;
      extend(i);
      cout << +next[i] << ' ';
      ++i;
    }
  }
}
