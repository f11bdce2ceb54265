int main() {
  string s;
  cin >> s;
  int n = s.size();
  auto order = sorted_suffixes(s);
  vector<int> rank(n, 0);
  for (int i = 0; i < n; ++i) rank[order[i]] = i;
  vector<int> common(n, 0);
  for (int i = 0, k = 0; i < n; ++i) {
    if (k > 0) --k;
    if (rank[i] == 0) continue;
    int j = order[rank[i] - 1];
    while (i + k < n && j + k < n && s[i + k] == s[j + k]) ++k;
    common[rank[i]] = k;
  }
  int best = 0;
  for (int i = 1; i < n; ++i) {
    if (common[i] > common[best]) best = i;
  }
  cout << (common[best] > 0 ? s.substr(order[best], common[best]) : "-1") << '\n';
}
