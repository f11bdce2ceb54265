int main() {
  for (string s, p; getline(cin, p) && getline(cin, s);) {
    for (int start : matches(s, p)) cout << start << ' ';
    cout << '\n';
  }
}
