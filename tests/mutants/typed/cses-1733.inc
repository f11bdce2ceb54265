int main() {
  string s;
  cin >> s;
  int n = s.size();
  auto next = prefix_table(s);
  int j = next[n - 1];
  while (j > 0) {
    cout << n - j << ' ';
    j = next[j - 1];
  }
  cout << n << '\n';
}
