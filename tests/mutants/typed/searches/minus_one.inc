vector<int> next(m, -1);
for (int i = 1, j = -1; i < m; ++i) {
  while (j >= 0 && p[i] != p[j + 1]) j = next[j];
  if (p[i] == p[j + 1]) ++j;
  next[i] = j;
}
for (int i = 0, j = -1; i < n; ++i) {
  while (j >= 0 && s[i] != p[j + 1]) j = next[j];
  if (s[i] == p[j + 1]) ++j;
  if (j == m - 1) {
    FOUND(i - m + 1);
    j = next[j];
  }
}
