int main() {
  for (string s, p; cin >> s && s != "#" && cin >> p;) {
    int count = 0, free = 0;
    for (int start : hashed_matches(s, p, false)) {
      if (start >= free) ++count, free = start + p.size();
    }
    cout << count << '\n';
  }
}
