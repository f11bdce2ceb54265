int main() {
  int n, m;
  cin >> n >> m;
  vector<int> s, p;
  for (int i = 0, x; i < n && cin >> x; ++i) s.push_back(x);
  for (int i = 0, x; i < m && cin >> x; ++i) p.push_back(x);
  vector<int> below(m, -1);
  vector<int> above(m, -1);
  map<int, int> places;
  for (int i = 0; i < m; ++i) {
    auto higher = places.upper_bound(p[i]);
    if (higher != places.end()) above[i] = higher->second;
    if (higher != places.begin()) below[i] = prev(higher)->second;
    places[p[i]] = i;
  }
  auto fits = [&](const auto& t, int i, int j) {
    if (below[j] >= 0 && t[i - j + below[j]] > t[i]) return false;
    if (above[j] >= 0 && t[i - j + above[j]] < t[i]) return false;
    return true;
  };
  vector<int> next(m, 0);
  for (int i = 1, j = 0; i < m; ++i) {
    while (j > 0 && !fits(p, i, j)) j = next[j - 1];
    if (fits(p, i, j)) ++j;
    next[i] = j;
  }
  vector<int> found;
  for (int i = 0, j = 0; i < n; ++i) {
    while (j > 0 && !fits(s, i, j)) j = next[j - 1];
    if (fits(s, i, j)) ++j;
    if (j == m) {
      found.push_back(i - m + 1);
      j = next[j - 1];
    }
  }
  cout << found.size() << '\n';
  for (int start : found) cout << start << ' ';
}
