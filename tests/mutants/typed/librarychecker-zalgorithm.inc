int main() {
  string s;
  cin >> s;
  int n = s.size();
  vector<int> z(n, 0);
  for (int i = 1, l = 0, r = 0; i < n; ++i) {
    if (i < r) z[i] = min<int>(z[i - l], r - i);
    int k = z[i];
    while (i + k < n && s[k] == s[i + k]) ++k;
    z[i] = k;
    if (i + k > r) {
      l = i;
      r = i + k;
    }
  }
  cout << n;
  for (int i = 1; i < n; ++i) cout << ' ' << +z[i];
}
