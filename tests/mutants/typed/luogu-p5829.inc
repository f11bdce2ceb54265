int main() {
  string s;
  int m;
  cin >> s >> m;
  auto next = prefix_table(s);
  while (m--) {
    int p, q;
    cin >> p >> q;
    p = next[p - 1];
    q = next[q - 1];
    while (p != q) {
      if (p < q) swap(p, q);
      int d = p - next[p - 1];
      if (q >= d && p % d == q % d) {
        p = q;
      } else if (p >= 2 * d) {
        p = p % d + d;
      } else {
        p = next[p - 1];
      }
    }
    cout << p << '\n';
  }
}
