int main() {
  string s;
  cin >> s;
  int n = s.size();
  int i = 0;
  while (i < n) {
    int j = i + 1, k = i;
    while (j < n && s[k] <= s[j]) {
      k = s[k] < s[j] ? i : k + 1;
      ++j;
    }
    while (i <= k) {
      cout << i << ' ';
      i += j - k;
    }
  }
  cout << n << '\n';
}
