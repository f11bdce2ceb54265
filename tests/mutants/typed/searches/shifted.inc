vector<int> next(m + 1, -1);
for (int i = 0, j = -1; i < m; ++i) {
  while (j >= 0 && p[i] != p[j]) j = next[j];
  ++j;
  next[i + 1] = j;
}
for (int i = 0, j = 0; i < n; ++i) {
  while (j >= 0 && s[i] != p[j]) j = next[j];
  ++j;
  if (j == m) {
    FOUND(i - m + 1);
    j = next[j];
  }
}
