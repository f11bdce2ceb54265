int main() {
  string s;
  cin >> s;
  int n = s.size();
  vector<int> z(n, 0);
  for (int i = 1, l = 0, r = 0; i < n; ++i) {
    int k = i < r ? min<int>(z[i - l], r - i) : 0;
    while (i + k < n && s[k] == s[i + k]) ++k;
    z[i] = k;
    if (i + k > r) {
      l = i;
      r = i + k;
    }
    if (i + z[i] == n) cout << i << ' ';
  }
  cout << n << '\n';
}
