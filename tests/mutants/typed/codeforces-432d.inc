int main() {
  string s;
  cin >> s;
  int n = s.size();
  auto next = prefix_table(s);
  vector<int> count(n + 1, 1);
  for (int i = n; i > 0; --i) count[next[i - 1]] += count[i];
  vector<int> found;
  for (int k = n; k > 0; k = next[k - 1]) found.push_back(k);
  reverse(found.begin(), found.end());
  cout << found.size() << '\n';
  for (int k : found) cout << k << ' ' << count[k] << '\n';
}
