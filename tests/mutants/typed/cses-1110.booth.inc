int main() {
  string s;
  cin >> s;
  int n = s.size();
  s += s;
  vector<int> next(2 * n, -1);
  int k = 0;
  for (int i = 1; i < 2 * n; ++i) {
    int j = next[i - k - 1];
    while (j >= 0 && s[i] != s[k + j + 1]) {
      if (s[i] < s[k + j + 1]) k = i - j - 1;
      j = next[j];
    }
    if (s[i] == s[k + j + 1]) {
      next[i - k] = j + 1;
    } else {
      if (s[i] < s[k]) k = i;
      next[i - k] = -1;
    }
  }
  cout << s.substr(k, n) << '\n';
}
