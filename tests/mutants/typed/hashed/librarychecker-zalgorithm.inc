int main() {
  string s;
  cin >> s;
  const Hashes h(s);
  for (size_t i = 0; i < s.size(); ++i) cout << h.common(0, i) << ' ';
}
