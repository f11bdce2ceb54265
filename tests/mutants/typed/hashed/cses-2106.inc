int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s);
  int low = 0, high = n, start = 0;
  while (low + 1 < high) {
    const int k = (low + high) / 2;
    unordered_set<Hash> seen;
    int i = 0;
    while (i + k <= n && seen.insert(h.of(i, k)).second) ++i;
    if (i + k <= n) {
      low = k, start = i;
    } else {
      high = k;
    }
  }
  cout << (low > 0 ? s.substr(start, low) : "-1") << '\n';
}
