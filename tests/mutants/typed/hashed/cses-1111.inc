int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s), mirror(string(s.rbegin(), s.rend()));
  int start = 0, best = 0;
  for (int stop = 1; stop <= n; ++stop) {
    for (int k : {best + 2, best + 1}) {
      if (k > best && k <= stop && h.of(stop - k, k) == mirror.of(n - stop, k))
        start = stop - k, best = k;
    }
  }
  cout << s.substr(start, best) << '\n';
}
