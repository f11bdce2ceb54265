int main() {
  int n, count;
  string s;
  cin >> n >> count >> s;
  const Wide base = kPolynomials[limit].base, modulus = kPolynomials[limit].modulus;
  vector<Wide> power(n + 1, 1), ahead(n + 1), back(n + 1);
  for (int i = 1; i <= n; ++i) power[i] = power[i - 1] * base % modulus;
  const auto add = [&](int i, int change) {
    const Wide one = (modulus + change) * power[i] % modulus;
    const Wide other = (modulus + change) * power[n + 1 - i] % modulus;
    for (; i <= n; i += i & -i) ahead[i] += one, back[i] += other;
  };
  const auto sum = [&](const vector<Wide>& sums, int l, int r) {
    Wide total = 0;
    for (; r > 0; r -= r & -r) total += sums[r];
    for (--l; l > 0; l -= l & -l) total -= sums[l];
    return total % modulus;
  };
  for (int i = 0; i < n; ++i) add(i + 1, s[i]);
  for (int kind, a, b; cin >> kind >> a;) {
    if (char c; kind == 1 && cin >> c) {
      add(a, c - exchange(s[a - 1], c));
    } else if (cin >> b) {
      const Wide one = sum(ahead, a, b) * power[n + 1 - b], other = sum(back, a, b) * power[a];
      cout << (one % modulus == other % modulus ? "YES\n" : "NO\n");
    }
  }
}
