int main() {
  string s;
  cin >> s;
  for (int start : Hashes(s).sorted_suffixes(s)) cout << start << ' ';
}
