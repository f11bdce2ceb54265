int main() {
  string s, p;
  cin >> s >> p;
  for (int start : matches(s, p)) cout << start + 1 << '\n';
  for (int entry : prefix_table(p)) cout << entry << ' ';
}
