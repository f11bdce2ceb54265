int main() {
  string s;
  cin >> s;
  const int n = s.size();
  const Hashes h(s), mirror(string(s.rbegin(), s.rend()));
  set<pair<int, int>> seen;
  ostringstream rows;
  for (int t = 1; 2 * t <= n; ++t) {
    for (int i = 0, b = 0; i + t <= n; i += t) {
      if (i + t < b) continue;
      const int a = i - mirror.common(n - i, n - i - t);
      b = i + t + h.common(i, i + t);
      if (b - a >= 2 * t && seen.emplace(a, b).second) rows << t << ' ' << a << ' ' << b << '\n';
    }
  }
  cout << seen.size() << '\n' << rows.str();
}
