int main() {
  int tests;
  cin >> tests;
  for (string p; cin >> p; cout << '\n') {
    for (int entry : prefix_table(p)) cout << entry << ' ';
  }
}
