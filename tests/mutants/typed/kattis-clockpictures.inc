wstring gaps(int n) {
  vector<int> angles;
  for (int i = 0, x; i < n && cin >> x; ++i) angles.push_back(x);
  sort(angles.begin(), angles.end());
  vector<int> gap(n, 0);
  for (int i = 0; i < n - 1; ++i) gap[i] = angles[i + 1] - angles[i];
  gap[n - 1] = angles[0] + 360000 - angles[n - 1];
  return {gap.begin(), gap.end()};
}

int main() {
  int n;
  cin >> n;
  wstring s = gaps(n), p = gaps(n);
  s += s;
  cout << (first_match(s, p) >= 0 ? "possible" : "impossible") << '\n';
}
