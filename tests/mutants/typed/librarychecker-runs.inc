// Entry i is the length of the common prefix of p and s[i, n).
vector<int> agree(const string& p, const string& s) {
  string t = p + "#" + s;
  int n = t.size();
  vector<int> z(n + 1, 0);
  for (int i = 1, l = 0, r = 0; i < n; ++i) {
    int k = i < r ? min<int>(z[i - l], r - i) : 0;
    while (i + k < n && t[k] == t[i + k]) ++k;
    z[i] = k;
    if (i + k > r) {
      l = i;
      r = i + k;
    }
  }
  return {z.begin() + p.size() + 1, z.end()};
}

void halve(const string& s, int l, int r, set<array<int, 3>>& found) {
  if (r - l < 2) return;
  int n = s.size(), middle = (l + r) / 2;
  halve(s, l, middle, found);
  halve(s, middle, r, found);
  string whole = s.substr(l, r - l), mirror(whole.rbegin(), whole.rend());
  auto ahead = agree(whole.substr(middle - l), whole);
  auto behind = agree(mirror.substr(r - middle), mirror);
  for (int i = l; i <= r; ++i) {
    int t = abs(i - middle);
    int a = min(i, middle) - behind[r - i];
    int b = max(i, middle) + ahead[i - l];
    if (t == 0 || b - a < 2 * t) continue;
    if (a > 0 && s[a - 1] == s[a - 1 + t]) continue;
    if (b < n && s[b] == s[b - t]) continue;
    found.insert({t, a, b});
  }
}

int main() {
  string s;
  cin >> s;
  set<array<int, 3>> found;
  halve(s, 0, s.size(), found);
  set<pair<int, int>> seen;
  ostringstream rows;
  for (auto [t, a, b] : found) {
    if (seen.emplace(a, b).second) rows << t << ' ' << a << ' ' << b << '\n';
  }
  cout << seen.size() << '\n' << rows.str();
}
