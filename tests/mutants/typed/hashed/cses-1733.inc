int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s);
  for (int k = 1; k <= n; ++k) {
    if (h.of(0, n - k) == h.of(k, n - k)) cout << k << ' ';
  }
}
