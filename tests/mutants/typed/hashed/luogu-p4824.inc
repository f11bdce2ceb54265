int main() {
  string s, p, kept;
  cin >> s >> p;
  const int m = p.size();
  const Hash wanted = Hashes(p).of(0, m);
  Hashes h(kept);
  for (char c : s) {
    kept += c;
    h.push(c);
    const int rest = kept.size() - m;
    if (rest >= 0 && h.of(rest, m) == wanted) kept.resize(rest), h.cut(rest);
  }
  cout << kept << '\n';
}
