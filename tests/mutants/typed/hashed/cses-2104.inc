int main() {
  string s;
  int m;
  cin >> s >> m;
  const Hashes h(s);
  map<int, unordered_map<Hash, int>> firsts;
  vector<const int*> wanted;
  for (string p; cin >> p;) wanted.push_back(&(firsts[p.size()][Hashes(p).of(0, p.size())] = -1));
  for (auto& [k, first] : firsts) {
    for (int i = static_cast<int>(s.size()) - k; i >= 0; --i) {
      if (auto found = first.find(h.of(i, k)); found != first.end()) found->second = i + 1;
    }
  }
  for (const int* first : wanted) cout << *first << '\n';
}
