int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s);
  vector<int> count(n + 2);
  for (int i = 0; i < n; ++i) ++count[h.common(0, i)];
  partial_sum(count.rbegin(), count.rend(), count.rbegin());
  vector<int> found;
  for (int k = 1; k <= n; ++k) {
    if (h.of(0, k) == h.of(n - k, k)) found.push_back(k);
  }
  cout << found.size() << '\n';
  for (int k : found) cout << k << ' ' << count[k] << '\n';
}
