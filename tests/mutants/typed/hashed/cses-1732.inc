int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s);
  for (int k = 1; k < n; ++k) {
    if (h.of(0, k) == h.of(n - k, k)) cout << k << ' ';
  }
}
