int main() {
  string s;
  cin >> s;
  int n = s.size();
  auto next = prefix_table(s);
  vector<int> found;
  for (int k = next[n - 1]; k > 0; k = next[k - 1]) found.push_back(k);
  reverse(found.begin(), found.end());
  for (int k : found) cout << k << ' ';
}
