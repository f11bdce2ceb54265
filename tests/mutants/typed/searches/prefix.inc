vector<int> next(m, 0);
for (int i = 1, j = 0; i < m; ++i) {
  while (j > 0 && p[i] != p[j]) j = next[j - 1];
  if (p[i] == p[j]) ++j;
  next[i] = j;
}
for (int i = 0, j = 0; i < n; ++i) {
  while (j > 0 && s[i] != p[j]) j = next[j - 1];
  if (s[i] == p[j]) ++j;
  if (j == m) {
    FOUND(i - m + 1);
    j = next[j - 1];
  }
}
