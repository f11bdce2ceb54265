int main() {
  string s;
  int m;
  cin >> s >> m;
  const Hashes h(s);
  map<int, unordered_map<Hash, int>> counts;
  vector<const int*> wanted;
  for (string p; cin >> p;) wanted.push_back(&counts[p.size()][Hashes(p).of(0, p.size())]);
  for (auto& [k, count] : counts) {
    for (size_t i = 0; i + k <= s.size(); ++i) {
      if (auto found = count.find(h.of(i, k)); found != count.end()) ++found->second;
    }
  }
  for (const int* count : wanted) cout << *count << '\n';
}
