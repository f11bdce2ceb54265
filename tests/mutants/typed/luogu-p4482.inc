int main() {
  string s;
  int m;
  cin >> s >> m;
  int n = s.size();
  vector<vector<int>> order, first, last;
  vector<int> name(s.begin(), s.end());
  for (int w = 1; w < n; w *= 2) {
    vector<pair<pair<int, int>, int>> keys;
    for (int i = 0; i + w <= n; ++i) keys.push_back({{name[i], name[i + w / 2]}, i});
    stable_sort(keys.begin(), keys.end());
    vector<int> sorted;
    vector<int> stop(n, 0);
    int group = 0;
    for (auto [key, i] : keys) {
      if (key != keys[group].first) group = sorted.size();
      name[i] = group;
      sorted.push_back(i);
      stop[group] = sorted.size();
    }
    order.push_back(sorted);
    first.push_back(name);
    last.push_back(stop);
  }
  for (int i = 0; i < m; ++i) {
    int l, r;
    cin >> l >> r;
    --l;
    int best = 0;
    for (int k = order.size() - 1; k >= 0 && best == 0; --k) {
      int w = 1 << k;
      if (w >= r - l) continue;
      int most = min(2 * w, r - l) - 1;
      int a = first[k][l];
      int b = first[k][r - w];
      auto all = order[k].begin();
      int u = lower_bound(all + a, all + last[k][a], r - most) - all;
      int v = upper_bound(all + b, all + last[k][b], l + most - w) - all;
      for (int j = 0; j < 2; ++j) {
        if (u + j < last[k][a]) {
          int size = r - order[k][u + j];
          if (size >= w && first[k][l + size - w] == b) best = max(best, size);
        }
        if (v - j > b) {
          int size = order[k][v - j - 1] + w - l;
          if (size >= w && first[k][r - size] == a) best = max(best, size);
        }
      }
    }
    cout << best << '\n';
  }
}
