int main() {
  string s;
  cin >> s;
  const long long n = s.size();
  const Hashes h(s);
  const auto order = h.sorted_suffixes(s);
  long long total = n * (n + 1) / 2;
  for (int i = 1; i < n; ++i) total -= h.common(order[i - 1], order[i]);
  cout << total << '\n';
}
