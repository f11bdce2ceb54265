int main() {
  string s, p;
  cin >> s >> p;
  cout << matches(s, p).size() << '\n';
}
