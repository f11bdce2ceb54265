int main() {
  string s;
  cin >> s;
  string t = "#";
  for (char c : s) t += {c, '#'};
  int n = t.size();
  vector<int> d(n, 0);
  int best = 0;
  for (int i = 0, l = 0, r = -1; i < n; ++i) {
    int k = i > r ? 1 : min<int>(d[l + r - i], r - i + 1);
    while (i - k >= 0 && i + k < n && t[i - k] == t[i + k]) ++k;
    d[i] = k;
    if (i + k - 1 > r) {
      l = i - k + 1;
      r = i + k - 1;
    }
    if (d[i] > d[best]) best = i;
  }
  cout << s.substr((best - d[best] + 1) / 2, d[best] - 1) << '\n';
}
