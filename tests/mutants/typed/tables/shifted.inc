vector<int> next(m + 1, -1);
for (int i = 0, j = -1; i < m; ++i) {
  while (j >= 0 && p[i] != p[j]) j = next[j];
  ++j;
  next[i + 1] = j;
}
return {next.begin() + 1, next.end()};
