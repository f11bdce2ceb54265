int main() {
  string s;
  cin >> s;
  const int n = s.size();
  s += s;
  const Hashes h(s);
  int best = 0;
  for (int i = 1; i < n; ++i) {
    const int k = h.common(best, i);
    if (k < n && s[i + k] < s[best + k]) best = i;
  }
  cout << s.substr(best, n) << '\n';
}
