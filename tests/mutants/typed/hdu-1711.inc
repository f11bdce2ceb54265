int main() {
  int tests, n, m, x;
  for (cin >> tests; tests > 0 && cin >> n >> m; --tests) {
    wstring s, p;
    while (n-- > 0 && cin >> x) s += x;
    while (m-- > 0 && cin >> x) p += x;
    int start = first_match(s, p);
    cout << (start >= 0 ? start + 1 : -1) << '\n';
  }
}
