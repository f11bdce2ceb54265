int main() {
  string s;
  cin >> s;
  int n = s.size();
  vector<int> order(n, 0);
  vector<int> rank(2 * n, 0);
  for (int i = 0; i < n; ++i) {
    order[i] = i;
    rank[i] = s[i] - 'a' + 1;
  }
  for (int k = 1; k < n; k *= 2) {
    vector<long long> key(n, 0);
    for (int i = 0; i < n; ++i) key[i] = rank[i] * (n + 27LL) + rank[i + k];
    stable_sort(order.begin(), order.end(), [&](int a, int b) { return key[a] < key[b]; });
    int count = 0;
    for (int i = 0; i < n; ++i) {
      if (i == 0 || key[order[i]] != key[order[i - 1]]) ++count;
      rank[order[i]] = count;
    }
    if (count == n) break;
  }
  for (int start : order) cout << start << ' ';
}
