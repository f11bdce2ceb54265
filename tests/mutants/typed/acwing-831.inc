int main() {
  int m, n;
  string p, s;
  cin >> m >> p >> n >> s;
  for (int start : matches(s, p)) cout << start << ' ';
}
